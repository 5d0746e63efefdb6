// The Pfaffian of a matrix at many points side by side. Entries that are not set are 0 at every point, and cost
// nothing.
//
// The last index is cleared against one pivot by congruences, and both are dropped. No step divides.
#pragma once
#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "products/coefficient/lanes.hpp"

namespace primed {

class Pfaffian {
public:
    explicit Pfaffian(int size) : size_(size), entries_(std::size_t(size) * size / 2), present_(entries_.size()) {
        alive_.reserve(size);
    }

    static double bytes(double size) { return (size + 1) * (size + 1) / 2 * (sizeof(Lanes) + 1); }

    IN_VECTORS void clear() { std::fill(present_.begin(), present_.end(), false); }

    // The place to write an entry, for i < j.
    IN_VECTORS Lanes& entry(int i, int j) {
        present_[at(i, j)] = true;
        return entries_[at(i, j)];
    }

    // Multiply a term by the value. That uses the entries up.
    IN_VECTORS void multiply(Fraction& term, const Field& field) {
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

    int size_;
    std::vector<Lanes> entries_;
    std::vector<char> present_;
    std::vector<int> alive_;
};

}  // namespace primed
