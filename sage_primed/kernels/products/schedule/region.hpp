// The shapes that a product can pass through on its way from one factor to the result.
#pragma once
#include <algorithm>
#include <cmath>
#include <vector>

#include "support/watch.hpp"

namespace primed {

// A state is a decreasing sequence in which only 0 repeats. Row i starts at start[i] and gains at
// most room[i]; rows 0, ..., i together gain at most cap[i]; all rows together at most `degree`.
//
// To skew is to remove boxes. A mirrored region holds a shape reversed and negated, so that its
// rows grow too, up to 0.
struct Region {
    std::vector<int> start, room, cap;
    int degree = 0;
    bool mirrored = false;
    // The coefficient of a shape with n parts is multiplied by 2^(shift + slope * n).
    int shift = 0, slope = 0;

    int rows() const { return static_cast<int>(start.size()); }
};

// The largest value that may follow `above`.
inline int highest_after(int above) { return above == 0 ? 0 : above - 1; }

// An upper bound on the number of states: the gains, with no regard to the order of the rows.
inline double bound_states(const Region& region, Watch& watch) {
    std::vector<double> counts(region.degree + 1, 0), next(counts);
    counts[0] = 1;
    for (int row = 0; row < region.rows(); ++row) {
        watch.tick(counts.size());
        double window = 0;
        for (int gain = 0; gain <= region.degree; ++gain) {
            window += counts[gain] - (gain > region.room[row] ? counts[gain - region.room[row] - 1] : 0);
            next[gain] = gain <= region.cap[row] ? std::clamp(window, 0.0, 1e100) : 0;
        }
        counts.swap(next);
    }
    double total = 0;
    for (double count : counts) total += count;
    return total;
}

// Whether count_states can afford to be exact.
inline bool is_countable(const Region& region) {
    double cells = 0;
    for (int room : region.room) cells += (room + 1.0) * (region.degree + 1);
    return cells < 4e6;
}

inline double count_states(const Region& region, Watch& watch) {
    if (!is_countable(region)) return bound_states(region, watch);
    // at_least[x * width + g]: the ways to fill the rows so far with g boxes, x or more in the last.
    const int width = region.degree + 1;
    std::vector<double> at_least(width, 0), next;
    at_least[0] = 1;
    for (int row = 0; row < region.rows(); ++row) {
        next.assign((region.room[row] + 2) * width, 0);
        watch.tick(next.size());
        for (int x = region.room[row]; x >= 0; --x) {
            std::copy_n(&next[(x + 1) * width], width, &next[x * width]);
            int value = region.start[row] + x;
            int least = row ? std::max(0, value + (value != 0) - region.start[row - 1]) : 0;
            if (row && least > region.room[row - 1]) continue;
            for (int g = x; g <= region.cap[row]; ++g) next[x * width + g] += at_least[least * width + g - x];
        }
        at_least.swap(next);
    }
    double total = 0;
    for (int g = 0; g < width; ++g) total += at_least[g];
    return std::min(total, 1e100);
}

}  // namespace primed
