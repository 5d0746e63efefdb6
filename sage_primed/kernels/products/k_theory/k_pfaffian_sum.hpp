// One coefficient of GP or GQ at beta = 1, by the sum of pfaffian_sum.hpp over either set of k_points.hpp.
#pragma once
#include <cstddef>
#include <vector>

#include "products/coefficient/pfaffian_sum.hpp"
#include "products/k_theory/k_points.hpp"

namespace primed {

// What the points themselves take is less than `rows` of a Pfaffian and of series would.
template <class Points>
Residues sum_of_k_skews(const Points& points, const KTriple& triple, std::size_t rows, const std::vector<Field>& fields,
                        int threads, Watch& watch) {
    const std::size_t size = triple.nu.size() + triple.la.size(), length = KSkewPfaffian::length(triple.nu);
    const double bytes = KSkewPfaffian::bytes(triple.nu, triple.la.size(), fields.size()) + Pfaffian::bytes(2 * rows) +
                         sizeof(Lanes) * (2.0 * rows + 5) * (triple.mu[0] + 1);
    watch.charge(bytes);
    const std::vector<KSkewPfaffian> factors{{triple.nu, triple.la, triple.nu, triple.g, fields, watch}};
    return pfaffian_sum(points, factors, size * size * size / 8 + length * length / 2, bytes, fields, threads, watch);
}

inline Residues k_sum_over_signs(const KTriple& triple, const std::vector<int>& lacking, double bits, int threads,
                                 Watch& watch) {
    const NearestRounding rounding;
    const std::vector<Field> fields = fields_for(bits, 2 * (triple.mu[0] + triple.g), watch);
    return sum_of_k_skews(KSignPoints(triple, lacking, fields, watch), triple, lacking.size(), fields, threads, watch);
}

inline Residues k_sum_over_shapes(const KTriple& triple, double bits, int threads, Watch& watch) {
    const NearestRounding rounding;
    const std::vector<Field> fields = fields_for(bits, 2, watch);
    return sum_of_k_skews(KShapePoints(triple, fields, watch), triple, triple.mu.size(), fields, threads, watch);
}

}  // namespace primed
