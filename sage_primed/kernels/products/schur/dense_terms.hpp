// The dense product from one packed sum to another, at the narrowest integer width that holds it.
#pragma once
#include "products/schur/dense_product.hpp"
#include "products/sums/packed_sum.hpp"

namespace primed {

template <class U>
bool dense_terms_as(const Layout& layout, int rows, const std::vector<Step>& steps, int threads, const FlatTerms& start,
                    FlatTerms& result, Watch& watch) {
    if (!start.fits(8 * sizeof(U))) return false;
    const Region& region = layout.region;
    const int head_rows = std::min(layout.heads.rows, rows);
    std::vector<int> state(std::max(rows, start.rows));
    auto read = [&](const int* head, const int* tail) {
        watch.tick(8);
        for (int row = 0; row < rows; ++row) state[row] = row < head_rows ? head[row] : tail[row - head_rows];
    };
    const FlatTermsIndex index(start, watch);
    // The run is linear, so each digit has one of its own. They give the states of the result in one order.
    std::vector<std::unique_ptr<Dense<U>>> runs;
    for (int digit = 0; digit < start.digits; ++digit) {
        runs.push_back(std::make_unique<Dense<U>>(layout, threads, watch));
        auto value = [&](const int* head, const int* tail) { return read(head, tail), U(index.value(state, digit)); };
        if (!runs.back()->run(steps, value)) return false;
    }
    auto is_term = [&](std::size_t i) {
        return std::any_of(runs.begin(), runs.end(), [=](const auto& run) { return run->result()[i] != 0; });
    };
    std::size_t terms = 0, i = 0;
    for (std::size_t j = 0; j < runs[0]->result().size(); ++j) terms += is_term(j);
    // The sum is of use only if its dict fits too.
    watch.foresee(terms * (term_bytes(rows) + 16 + 4.0 * rows + 48 * (start.digits - 1)));
    result.rows = rows;
    result.digits = start.digits;
    result.shift = region.shift;
    result.slope = region.slope;
    result.parts.resize(terms * rows);
    result.values.reserve(terms * start.digits);
    int* parts = result.parts.data();
    runs[0]->each_state(region.degree, [&](const int* head, const int* tail) {
        if (!is_term(i++)) return;
        read(head, tail);
        for (int row = 0; row < rows; ++row) *parts++ = region.mirrored ? -state[rows - 1 - row] : state[row];
        for (const auto& run : runs) {
            const U value = run->result()[i - 1];
            const bool negative = value >> (8 * sizeof(U) - 1);
            result.values.push_back(negative ? -static_cast<__int128>(U(0) - value) : static_cast<__int128>(value));
        }
    });
    if (result.digits > 1) result = result.carried();
    return true;
}

// `start` holds states of the region. Try widths from `bits` up to 128, and then digits. Return false if even
// those overflow.
inline bool dense_terms(const Region& region, const std::vector<Step>& steps, int threads, int bits,
                        const FlatTerms& start, FlatTerms& result, Watch& watch) {
    const Layout layout(region, watch);
    for (; bits <= 128; bits *= 2) {
        auto attempt = bits == 32   ? dense_terms_as<uint32_t>
                       : bits == 64 ? dense_terms_as<uint64_t>
                                    : dense_terms_as<unsigned __int128>;
        if (attempt(layout, region.rows(), steps, threads, start, result, watch)) return true;
    }
    if (start.digits > 1 || start.fits(DIGIT_BITS)) return false;
    return dense_terms_as<unsigned __int128>(layout, region.rows(), steps, threads, start.carried(), result, watch);
}

}  // namespace primed
