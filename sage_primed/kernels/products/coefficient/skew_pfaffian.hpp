// The value of a skew Q-function, given those of q_0, ..., q_m, with all later q set to 0.
//
// After Jozefiak and Pragacz it is a Pfaffian, with an index for each part of the outer shape and then one for each
// part of the inner shape, the largest last. Two outer parts meet in Q_(a,b), an outer and an inner one in
// q_(a-b), and two inner ones in 0. Most entries vanish at every point.
#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>

#include "products/coefficient/pfaffian.hpp"

namespace primed {

// The parts of the inner shape in the order of their indices, with a 0 if that makes the size even.
inline std::vector<int> inner_indices(std::size_t outer_rows, std::vector<int> inner) {
    if ((outer_rows + inner.size()) % 2) inner.push_back(0);
    std::reverse(inner.begin(), inner.end());
    return inner;
}

// Return u_0 v_0 - 2 u_1 v_(-1) + 2 u_2 v_(-2) - ..., up to the term of u_k.
IN_VECTORS inline Lanes alternating_sum(const Lanes* u, const Lanes* v, int k, const Field& field) {
    Lanes sum;
    sum.fill(0);
    for (; k > 1; k -= 2)
        for (int l = 0; l < LANES; ++l)
            sum.v[l] = field.reduce(u[k - 1].v[l] * v[1 - k].v[l] - u[k].v[l] * v[-k].v[l] + sum.v[l]);
    if (k)
        for (int l = 0; l < LANES; ++l) sum.v[l] = field.reduce(u[1].v[l] * v[-1].v[l] - sum.v[l]);
    for (int l = 0; l < LANES; ++l) sum.v[l] = field.reduce(u[0].v[l] * v[0].v[l] - 2 * sum.v[l]);
    return sum;
}

class SkewPfaffian {
public:
    SkewPfaffian(const std::vector<int>& outer, const std::vector<int>& inner)
        : outer_(outer), inner_(inner_indices(outer.size(), inner)), matrix_(outer.size() + inner_.size()) {}

    // Multiply a term by the value.
    IN_VECTORS void multiply(Fraction& term, const std::vector<Lanes>& q, const Field& field) {
        const int rows = outer_.size(), most = q.size() - 1;
        matrix_.clear();
        for (int i = 0; i < rows; ++i) {
            const int a = outer_[i];
            for (int j = i + 1; j < rows && a <= most; ++j)
                matrix_.entry(i, j) = alternating_sum(&q[a], &q[outer_[j]], std::min(outer_[j], most - a), field);
            for (int j = 0; j < int(inner_.size()); ++j)
                if (const int k = a - inner_[j]; 0 <= k && k <= most) matrix_.entry(i, rows + j) = q[k];
        }
        matrix_.multiply(term, field);
    }

private:
    std::vector<int> outer_, inner_;
    Pfaffian matrix_;
};

}  // namespace primed
