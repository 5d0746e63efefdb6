// The value of a skew Q-function, given those of q_0, ..., q_m, with all later q set to 0.
//
// After Jozefiak and Pragacz it is a Pfaffian, with an index for each part of the outer shape and then one for each
// part of the inner shape, the largest last. Two outer parts meet in Q_(a,b), an outer and an inner one in
// q_(a-b), and two inner ones in 0. Most entries vanish at every point; those are marked, and cost nothing.
//
// The last index is cleared against one pivot by congruences, and both are dropped. No step divides.
#pragma once
#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "products/coefficient/lanes.hpp"

namespace primed {

class SkewPfaffian {
public:
    SkewPfaffian(const std::vector<int>& outer, const std::vector<int>& inner) : outer_(outer), inner_(inner) {
        if ((outer.size() + inner.size()) % 2) inner_.push_back(0);
        std::reverse(inner_.begin(), inner_.end());
        size_ = outer_.size() + inner_.size();
        entries_.resize(std::size_t(size_) * size_ / 2);
        present_.resize(entries_.size());
        alive_.reserve(size_);
    }

    static double bytes(double rows) { return (rows + 1) * (rows + 1) / 2 * (sizeof(Lanes) + 1); }

    // Multiply a term by the value.
    IN_VECTORS void multiply(Fraction& term, const std::vector<Lanes>& q, const Field& field) {
        fill(q, field);
        alive_.resize(size_);
        std::iota(alive_.begin(), alive_.end(), 0);
        while (!alive_.empty()) {
            const int last = alive_.back();
            // The longest row has the fewest entries.
            const auto place =
                std::find_if(alive_.begin(), alive_.end() - 1, [&](int i) { return present_[at(i, last)]; });
            if (place == alive_.end() - 1) return term.above.fill(0);
            const int first = *place;
            if (entries_[at(first, last)].has_zero()) mend_pivot(first, last, term, field);
            const Lanes pivot = entries_[at(first, last)];
            alive_.pop_back();
            for (int i : alive_)
                if (i != first && present_[at(i, last)]) {
                    combine(i, pivot, entries_[at(i, last)].negated(), first, field);
                    field.scale(term.below, pivot);
                }
            field.scale(term.above, (place - alive_.begin()) % 2 ? pivot.negated() : pivot);
            alive_.erase(place);
        }
    }

private:
    // Only the entries above the diagonal are kept.
    static std::size_t at(std::size_t i, std::size_t j) { return i < j ? j * (j - 1) / 2 + i : i * (i - 1) / 2 + j; }

    IN_VECTORS void fill(const std::vector<Lanes>& q, const Field& field) {
        const int rows = outer_.size(), most = q.size() - 1;
        std::fill(present_.begin(), present_.end(), false);
        for (int i = 0; i < rows; ++i) {
            const int a = outer_[i];
            for (int j = i + 1; j < rows && a <= most; ++j) {
                // From the end: q_a q_b - 2 q_(a+1) q_(b-1) + 2 q_(a+2) q_(b-2) - ...
                const int b = outer_[j];
                Lanes sum;
                sum.fill(0);
                int k = std::min(b, most - a);
                for (; k > 1; k -= 2)
                    for (int l = 0; l < LANES; ++l)
                        sum.v[l] = field.reduce(q[a + k - 1].v[l] * q[b - k + 1].v[l] - q[a + k].v[l] * q[b - k].v[l] +
                                                sum.v[l]);
                if (k)
                    for (int l = 0; l < LANES; ++l) sum.v[l] = field.reduce(q[a + k].v[l] * q[b - k].v[l] - sum.v[l]);
                for (int l = 0; l < LANES; ++l) sum.v[l] = field.reduce(q[a].v[l] * q[b].v[l] - 2 * sum.v[l]);
                entries_[at(i, j)] = sum;
                present_[at(i, j)] = true;
            }
            for (int j = rows; j < size_; ++j)
                if (const int k = a - inner_[j - rows]; 0 <= k && k <= most) {
                    entries_[at(i, j)] = q[k];
                    present_[at(i, j)] = true;
                }
        }
    }

    // Replace index i by a times itself and b times another, in rows and columns. That multiplies the Pfaffian by a.
    IN_VECTORS void combine(int i, const Lanes& a, const Lanes& b, int other, const Field& field) {
        const Lanes minus_b = b.negated();
        for (int j : alive_) {
            if (j == i) continue;
            Lanes& entry = entries_[at(i, j)];
            const Lanes& factor = (i < j) == (other < j) ? b : minus_b;
            if (j == other || !present_[at(other, j)]) {
                if (present_[at(i, j)]) field.scale(entry, a);
            } else if (present_[at(i, j)]) {
                field.combine(entry, a, factor, entries_[at(other, j)]);
            } else {
                entry = entries_[at(other, j)];
                field.scale(entry, factor);
                present_[at(i, j)] = true;
            }
        }
    }

    // In the lanes where the pivot is 0, add to its index one whose entry is not. If there is none, the value is 0.
    IN_VECTORS void mend_pivot(int first, int last, Fraction& term, const Field& field) {
        Lanes& pivot = entries_[at(first, last)];
        Lanes one, wanted;
        one.fill(1);
        for (int i : alive_) {
            if (i == first || i == last || !present_[at(i, last)]) continue;
            int count = 0;
            for (int l = 0; l < LANES; ++l) {
                const bool helps = (pivot.v[l] == 0) & (entries_[at(i, last)].v[l] != 0);
                wanted.v[l] = helps;
                count += helps;
            }
            if (count) combine(first, one, wanted, i, field);
            if (!pivot.has_zero()) return;
        }
        for (int l = 0; l < LANES; ++l)
            if (pivot.v[l] == 0) {
                pivot.v[l] = 1;
                term.above.v[l] = 0;
            }
    }

    std::vector<int> outer_, inner_, alive_;
    int size_;
    std::vector<Lanes> entries_;
    std::vector<char> present_;
};

}  // namespace primed
