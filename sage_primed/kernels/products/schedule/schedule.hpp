// Multiplication by P_mu as a schedule of Pieri rules, from Schur's Pfaffian.
//
// Pad mu with a zero to an even number of parts. For a set S of its parts with largest part a,
//
//     4 P_S = sum over the other b in S of  +-(2 if b = 0, else 1) Q_(a,b) P_(S - a - b),
//     Q_(a,b) = q_a q_b + 2 sum over i >= 1 of (-1)^i q_(a+i) q_(b-i).
//
// The weight of q_(a+i) q_(b-i) depends only on the degree between the two factors. So a whole
// line of the expansion takes two applications of q = q_0 + q_1 + ..., to sums of mixed degree:
// spread the sources up to degree |S| - a, weigh them by degree, and gather them in degree |S|.
// Removing the largest part first makes the degrees, and with them the work, fall fastest.
// The number of sets reached is a Fibonacci number.
#pragma once
#include <map>
#include <utility>
#include <vector>

#include "support/watch.hpp"

namespace primed {

struct Source {
    int step;
    int factor;
};

struct Step {
    int degree = 0;
    int largest = 0;
    int last_use = 0;  // the last step that reads this one
    std::vector<Source> sources;
};

// The weight of the terms that lie `gap` degrees below |S| - a.
inline int spread_weight(int gap) { return gap == 0 ? 1 : gap % 2 ? -2 : 2; }

inline double step_count(std::size_t parts) {
    double before = 1, count = 1;
    for (std::size_t i = 1; i < parts + parts % 2; ++i) {
        count += before;
        before = count - before;
        if (count > 1e30) break;
    }
    return count;
}

// The first step is the empty set, in degree `base`, and the last is mu. A step reads only earlier ones.
inline std::vector<Step> schedule(std::vector<int> parts, int base, Watch& watch) {
    watch.charge(step_count(parts.size()) * (200 + 12.0 * parts.size()));
    if (parts.size() % 2) parts.push_back(0);
    std::vector<std::vector<int>> sets{parts};
    std::map<std::vector<int>, int> numbers;
    std::vector<Step> steps;
    for (std::size_t n = 0; n < sets.size(); ++n) {
        const std::vector<int> set = sets[n];
        watch.tick(100 * set.size());
        Step step;
        step.degree = base;
        for (int part : set) step.degree += part;
        for (std::size_t j = 1; j < set.size(); ++j) {
            std::vector<int> rest(set.begin() + 1, set.end());
            rest.erase(rest.begin() + (j - 1));
            auto found = numbers.emplace(rest, sets.size());
            if (found.second) sets.push_back(rest);
            step.largest = set[0];
            step.sources.push_back({found.first->second, (j % 2 ? 1 : -1) * (set[j] ? 1 : 2)});
        }
        steps.push_back(std::move(step));
    }
    std::vector<Step> ordered(steps.rbegin(), steps.rend());
    for (std::size_t n = 0; n < ordered.size(); ++n)
        for (Source& source : ordered[n].sources) {
            source.step = ordered.size() - 1 - source.step;
            ordered[source.step].last_use = n;
        }
    return ordered;
}

}  // namespace primed
