// The dense product from one packed sum to another, at the narrowest integer width that holds it.
#pragma once
#include "dense_product.hpp"
#include "packed_sum.hpp"

namespace primed {

template <class U>
bool dense_terms_as(const Layout& layout, int rows, const std::vector<Step>& steps, const Tuning& tuning,
                    const Packed& start, Packed& result, Watch& watch) {
    if (!start.fits(8 * sizeof(U))) return false;
    const Region& region = layout.region;
    const int head_rows = std::min(layout.heads.rows, rows);
    std::vector<int> state(std::max(rows, start.rows));
    auto read = [&](const int* head, const int* tail) {
        watch.tick(8);
        for (int row = 0; row < rows; ++row) state[row] = row < head_rows ? head[row] : tail[row - head_rows];
    };
    const PackedIndex index(start, watch);
    Dense<U> dense(layout, tuning, watch);
    if (!dense.run(steps, [&](const int* head, const int* tail) { return read(head, tail), U(index.value(state)); }))
        return false;

    const std::size_t terms = dense.terms();
    watch.foresee(terms * (term_bytes(rows) + 16 + 4.0 * rows));  // the sum is of use only if its dict fits too
    result.rows = rows, result.shift = region.shift, result.slope = region.slope;
    result.parts.resize(terms * rows);
    result.values.reserve(terms);
    int* parts = result.parts.data();
    dense.each_term([&](const int* head, const int* tail, U value) {
        read(head, tail);
        for (int i = 0; i < rows; ++i) *parts++ = region.mirrored ? -state[rows - 1 - i] : state[i];
        const bool negative = value >> (8 * sizeof(U) - 1);
        result.values.push_back(negative ? -static_cast<__int128>(U(0) - value) : static_cast<__int128>(value));
    });
    return true;
}

// `start` holds states of the region. Try widths from `bits` up to 128, and return false if even that overflows.
inline bool dense_terms(const Region& region, const std::vector<Step>& steps, const Tuning& tuning, int bits,
                        const Packed& start, Packed& result, Watch& watch) {
    const Layout layout(region, tuning.block_size, watch);
    for (; bits <= 128; bits *= 2) {
        auto attempt = bits == 32   ? dense_terms_as<uint32_t>
                       : bits == 64 ? dense_terms_as<uint64_t>
                                    : dense_terms_as<unsigned __int128>;
        if (attempt(layout, region.rows(), steps, tuning, start, result, watch)) return true;
    }
    return false;
}

}  // namespace primed
