// All the states of some consecutive rows of a region, and the pairs that differ by one box.
#pragma once
#include <algorithm>
#include <cstdint>
#include <new>
#include <numeric>
#include <stdexcept>
#include <vector>

#include "products/schedule/region.hpp"

namespace primed {

struct Edge {
    uint32_t to, from;
};

class RowStates {
public:
    struct State {
        int degree;  // the boxes gained in these rows
        int slack;   // the most that the rows above may gain
        int lead;    // the gain of the first of these rows
    };

    const int rows;
    std::vector<State> states;
    std::vector<int> values;               // `rows` for each state
    std::vector<std::vector<Edge>> edges;  // for each row, in increasing order of `to`

    // The rows [first, last). If the first gains x, the rows above must gain need[x] to stay ahead.
    // States are sorted by degree, and before that by lead if `by_lead`.
    RowStates(const Region& region, int first, int last, const std::vector<int>& need, bool by_lead, Watch& watch)
        : rows(last - first), edges(rows) {
        // Grow a trie a row at a time. The children of a node are the gains 0, 1, 2, ... of the next row.
        std::vector<std::vector<Link>> links(rows);
        std::vector<uint32_t> child;
        std::vector<State> next;
        std::vector<Edge> longer;
        states.push_back({0, region.degree, 0});
        double scratch = 0;
        for (int k = 0; k < rows; ++k) {
            const int row = first + k;
            child.assign(1, 0);
            double count = 0;
            for (uint32_t n = 0; n < states.size(); ++n) {
                int most = need.size() - 1;
                if (k)
                    most = std::min(highest_after(links[k - 1][n].value) - region.start[row],
                                    region.cap[row] - states[n].degree - need[states[n].lead]);
                else
                    while (most + need[most] > region.cap[row]) --most;
                count += std::min(most, region.room[row]) + 1;
                child.push_back(static_cast<uint32_t>(std::min(count, 4e9)));
            }
            watch.foresee(count * (48 + 12.0 * rows));
            if (count >= 4e9) throw std::bad_alloc();
            watch.charge(count * sizeof(Link));
            scratch += count * sizeof(Link);
            next.clear();
            next.reserve(child.back());
            links[k].reserve(child.back());
            edges[k].reserve(child.back() - states.size());
            for (uint32_t n = 0; n < states.size(); ++n) {
                watch.tick(child[n + 1] - child[n]);
                for (uint32_t m = child[n]; m < child[n + 1]; ++m) {
                    int gain = m - child[n], degree = states[n].degree + gain;
                    next.push_back(
                        {degree, std::min(states[n].slack, region.cap[row] - degree), k ? states[n].lead : gain});
                    links[k].push_back({n, region.start[row] + gain});
                    if (gain) edges[k].push_back({m, m - 1});
                }
            }
            for (int j = 0; j < k; ++j) {
                longer.clear();
                for (Edge edge : edges[j]) {
                    uint32_t to = child[edge.to], from = child[edge.from];
                    while (to < child[edge.to + 1] && from < child[edge.from + 1]) longer.push_back({to++, from++});
                }
                watch.tick(longer.size() + 1);
                edges[j].assign(longer.begin(), longer.end());
            }
            states.swap(next);
        }
        watch.charge(states.size() * (12 + 12.0 * rows));
        sort(links, by_lead, watch);
        watch.refund(scratch);
    }

private:
    struct Link {
        uint32_t parent;
        int value;
    };

    void sort(const std::vector<std::vector<Link>>& links, bool by_lead, Watch& watch) {
        // The trie is in order of lead already, so a counting sort by degree of each run is enough.
        const uint32_t size = states.size();
        std::vector<uint32_t> place(size), starts;
        for (uint32_t begin = 0, end = 0; begin < size; begin = end) {
            int top = 0;
            while (end < size && (!by_lead || states[end].lead == states[begin].lead))
                top = std::max(top, states[end++].degree);
            watch.tick(top + end - begin);
            starts.assign(top + 2, 0);
            for (uint32_t n = begin; n < end; ++n) ++starts[states[n].degree + 1];
            std::partial_sum(starts.begin(), starts.end(), starts.begin());
            for (uint32_t n = begin; n < end; ++n) place[n] = begin + starts[states[n].degree]++;
        }
        std::vector<State> sorted(size);
        values.resize(std::size_t(size) * rows);
        for (uint32_t n = 0; n < size; ++n) {
            watch.tick(rows);
            sorted[place[n]] = states[n];
            uint32_t node = n;
            for (int k = rows - 1; k >= 0; --k) {
                values[std::size_t(place[n]) * rows + k] = links[k][node].value;
                node = links[k][node].parent;
            }
        }
        states.swap(sorted);
        std::vector<uint32_t> source;
        for (std::vector<Edge>& row : edges) {
            if (row.empty()) continue;
            watch.tick(size);
            source.assign(size, size);
            for (Edge edge : row) source[place[edge.to]] = place[edge.from];
            row.clear();
            for (uint32_t n = 0; n < size; ++n)
                if (source[n] != size) row.push_back({n, source[n]});
        }
    }
};

}  // namespace primed
