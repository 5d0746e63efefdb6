// Run the schedule of schedule.hpp on a region of a few thousand states, with next to no set-up.
//
// A state has a bit for each part. A border strip is a vertical strip, which takes the diagonals in falling order,
// and then a horizontal one, which takes them in rising order. So a Pieri rule is two passes over one list of edges.
#pragma once
#include <cstdint>
#include <memory>

#include "products/schedule/region.hpp"
#include "products/schedule/schedule.hpp"
#include "products/sums/packed_sum.hpp"

namespace primed {

// With at most 20 boxes to add, in at most 5 rows, no coefficient reaches 2^61. Sums on the way may wrap around.
constexpr int SMALL_DEGREE = 20, SMALL_PART = 62, SMALL_STATES = 3000;

class SmallProduct {
public:
    SmallProduct(const Region& region, int most_states) : region_(region) {
        while (1 << bits_ < 4 * most_states) ++bits_;
        std::fill_n(slots_, 1 << bits_, UINT16_MAX);
        states_.resize(most_states + 1);
        boxes_.reset(new Box[most_states * diagonals()]);
        for (int diagonal = 0; diagonal < diagonals(); ++diagonal)
            starts_[diagonal] = ends_[diagonal] = &boxes_[most_states * diagonal];
        uint64_t start = 0;
        for (int part : region.start) start |= uint64_t(part > 0) << part;
        number(start);
        for (int degree = 0; degree <= region.degree; ++degree) {
            first_[degree + 1] = count_;
            for (int s = first_[degree]; s < first_[degree + 1] && degree < region.degree; ++s) grow(s);
        }
        states_.resize(count_);
    }

    void multiply(const std::vector<Step>& steps, FlatTerms& result) {
        std::vector<uint64_t> x(states_.size()), kept{1};
        std::size_t places[16] = {0};
        for (std::size_t n = 1; n < steps.size(); ++n) {
            const Step& step = steps[n];
            const int middle = step.degree - step.largest;
            std::fill_n(x.begin(), first_[step.degree + 1], 0);
            for (Source source : step.sources) {
                const int degree = steps[source.step].degree;
                for (int s = first_[degree]; s < first_[degree + 1]; ++s)
                    x[s] = source.factor * kept[places[source.step] + s - first_[degree]];
            }
            if (middle) pieri(x, middle);
            for (int degree = 0; degree < middle; ++degree)
                for (int s = first_[degree]; s < first_[degree + 1]; ++s) x[s] *= spread_weight(middle - degree);
            pieri(x, step.degree);
            places[n] = kept.size();
            if (n + 1 < steps.size())
                for (int s = first_[step.degree]; s < first_[step.degree + 1]; ++s) kept.push_back(x[s] / 4);
        }
        const int rows = result.rows = region_.rows();
        result.shift = region_.shift;
        result.slope = region_.slope;
        result.values.reserve(states_.size() - first_[region_.degree]);
        result.parts.resize((states_.size() - first_[region_.degree]) * rows);
        for (std::size_t s = first_[region_.degree]; s < states_.size(); ++s)
            if (x[s]) {
                read(states_[s], &result.parts[result.size() * rows]);
                result.values.push_back(x[s] / 4);
            }
        result.parts.resize(result.size() * rows);
    }

private:
    struct Box {
        uint16_t from, to;
    };

    int diagonals() const { return region_.start[0] + region_.room[0]; }

    // Write the parts that are not 0, and return how many they are.
    static int read(uint64_t state, int* parts) {
        int rows = 0;
        for (; state; state ^= uint64_t(1) << parts[rows++]) parts[rows] = 63 - __builtin_clzll(state);
        return rows;
    }

    // Whether a state is new cannot be foreseen, so no branch asks. A free slot holds the number to come.
    uint16_t number(uint64_t state) {
        std::size_t at = state * 0x9E3779B97F4A7C15 >> (64 - bits_);
        states_[count_] = state;
        int found;
        while (states_[found = std::min<int>(slots_[at], count_)] != state) at = (at + 1) & ((1 << bits_) - 1);
        count_ += found == count_;
        return slots_[at] = found;
    }

    // Here too truth values are added and multiplied, so that the loop over the rows has no branch.
    void grow(int s) {
        const uint64_t state = states_[s];
        int parts[SMALL_PART + 1], diagonals[SMALL_PART + 1], count = 0, gained = 0;
        const int filled = read(state, parts), rows = std::min(filled + 1, region_.rows());
        parts[filled] = 0;
        for (int r = 0; r < rows; ++r) {
            const int gain = parts[r] - region_.start[r];
            diagonals[count] = parts[r];
            count += (gain < region_.room[r]) & !(state >> parts[r] & 2);
            // The caps rise from row to row. Once one is met, no row up to it may grow.
            count *= (gained += gain) < region_.cap[r];
        }
        for (int i = 0; i < count; ++i) {
            Box& box = *ends_[diagonals[i]]++;
            box.from = s;
            box.to = number(state + (uint64_t(1) << std::max(diagonals[i], 1)));
        }
    }

    void pieri(std::vector<uint64_t>& x, int degree) const {
        const int end = first_[degree + 1];
        auto pass = [&](int diagonal) {
            for (const Box* box = starts_[diagonal]; box != ends_[diagonal] && box->to < end; ++box)
                x[box->to] += x[box->from];
        };
        for (int diagonal = diagonals() - 1; diagonal >= 0; --diagonal) pass(diagonal);
        for (int diagonal = 0; diagonal < diagonals(); ++diagonal) pass(diagonal);
    }

    const Region& region_;
    std::vector<uint64_t> states_;  // in order of degree
    std::unique_ptr<Box[]> boxes_;
    Box *starts_[SMALL_PART], *ends_[SMALL_PART];  // the boxes of each diagonal, in order of degree
    int first_[SMALL_DEGREE + 2] = {0}, bits_ = 4, count_ = 0;
    uint16_t slots_[16384];
};

// Multiply the start of a region by P_parts. Return false if the region is not small, or has over `most` states.
inline bool small_terms(const Region& region, const std::vector<int>& parts, int most, FlatTerms& result,
                        Watch& watch) {
    if (region.degree > SMALL_DEGREE || !region.rows() || region.start[0] + region.room[0] > SMALL_PART) return false;
    double states = 1;
    for (int room : region.room) states *= room + 1;
    most = std::min(most, SMALL_STATES);
    if (states > most && (states = count_states(region, watch)) > most) return false;
    SmallProduct(region, states).multiply(schedule(parts, 0, watch), result);
    return true;
}

}  // namespace primed
