// The coefficient of Q_mu in Q_(nu/la), which is that of P_nu in P_la P_mu, as a sum of Pfaffians.
//
// The q_k past the first part of mu generate an ideal that misses Q_mu, so they are set to 0. The sum visits no
// shape between la and nu, and long rows in those two cost nothing.
#pragma once
#include <cmath>
#include <stdexcept>
#include <utility>

#include "products/coefficient/coefficient_bounds.hpp"
#include "products/coefficient/pfaffian_points.hpp"
#include "support/thread_pool.hpp"
#include "support/vectors.hpp"

namespace primed {

// The largest primes that are 1 modulo an even `order`, until their product has more bits than asked for.
inline std::vector<Field> fields_for(double bits, uint64_t order, Watch& watch) {
    std::vector<Field> fields;
    for (uint64_t odd = (PRIME_LIMIT - 1) / order * order + 1; bits >= 0; odd -= order) {
        watch.tick(100);
        if (odd < PRIME_LIMIT / 2) throw std::overflow_error("the coefficient needs more primes than there are");
        if (!is_prime(odd)) continue;
        fields.emplace_back(odd);
        bits -= std::log2(odd) - 1e-6;
    }
    return fields;
}

// Pairs of a prime and the residue there.
using Residues = std::vector<std::pair<uint64_t, uint64_t>>;
// Pairs of an outer and an inner shape.
using SkewShapes = std::vector<std::pair<std::vector<int>, std::vector<int>>>;

// Sum the product of some factors over some points. A point takes `work` operations in a pass, and a thread `bytes`.
template <class Points, class Factor>
Residues pfaffian_sum(const Points& points, const std::vector<Factor>& factors, std::size_t work, double bytes,
                      const std::vector<Field>& fields, int threads, Watch& watch) {
    struct Worker {
        typename Points::Scratch batch;
        std::vector<Factor> factors;
        std::vector<Fraction> totals;
    };
    const uint64_t candidates = points.candidates(), piece = 512, passes = points.passes();
    threads = std::clamp<double>(double(candidates) * fields.size() * passes * work / 4e6, 1, threads);
    watch.charge((threads + 1) * (bytes + sizeof(Fraction) * fields.size()));
    Fraction zero;
    zero.above.fill(0);
    zero.below.fill(1);
    std::vector<Worker> workers(threads, {points.batch(), factors, std::vector<Fraction>(fields.size(), zero)});

    auto add_batch = [&](Worker& worker, Pulse& pulse) {
        points.place(worker.batch);
        for (std::size_t j = 0; j < fields.size() * passes; ++j) {
            pulse.tick(8 * work);
            with_widest_vectors([&] {
                const Field field = fields[j / passes];
                Fraction term;
                points.weigh(worker.batch, j, field, term);
                for (Factor& factor : worker.factors) factor.multiply(term, worker.batch.q, field);
                worker.totals[j / passes].add(term, field);
            });
        }
        worker.batch.count = 0;
    };
    std::atomic<uint64_t> taken{0};
    ThreadPool(watch).share(threads, threads, [&](std::size_t i, Pulse& pulse) {
        Batch& batch = workers[i].batch;
        for (uint64_t first; (first = taken.fetch_add(piece)) < candidates;) {
            pulse.tick(8 * piece);
            for (uint64_t number = first; number < std::min(first + piece, candidates); ++number) {
                if (!points.is_point(number)) continue;
                batch.numbers[batch.count++] = number;
                if (batch.count == LANES) add_batch(workers[i], pulse);
            }
        }
        if (batch.count) add_batch(workers[i], pulse);
    });

    Residues residues;
    for (std::size_t j = 0; j < fields.size(); ++j) {
        uint64_t total = 0;
        for (const Worker& worker : workers) total += worker.totals[j].total(fields[j]);
        residues.emplace_back(fields[j].prime(), total % fields[j].prime());
    }
    return residues;
}

// Sum a product of skew functions over some points, which give the q_k up to q_m.
template <class Points>
Residues sum_of_skews(const Points& points, const SkewShapes& factors, int m, const std::vector<Field>& fields,
                      int threads, Watch& watch) {
    std::size_t rows = 0;
    for (const auto& [outer, inner] : factors) rows += outer.size() + inner.size();
    const double bytes = Pfaffian::bytes(rows) + Pfaffian::bytes(62) + sizeof(Lanes) * 2.0 * m;
    watch.charge(bytes);
    std::vector<SkewPfaffian> pfaffians;
    for (const auto& [outer, inner] : factors) pfaffians.emplace_back(outer, inner);
    return pfaffian_sum(points, pfaffians, rows * rows * rows / 8 + 16 * m, bytes, fields, threads, watch);
}

inline Residues sum_over_signs(const SkewShapes& factors, int m, const std::vector<int>& shape, int power, double bits,
                               int threads, Watch& watch) {
    const NearestRounding rounding;
    const std::vector<Field> fields = fields_for(bits, 2 * m, watch);
    return sum_of_skews(SignPoints(m, shape, power, fields), factors, m, fields, threads, watch);
}

inline Residues sum_over_shapes(const SkewShapes& factors, const std::vector<int>& mu, double bits, int threads,
                                Watch& watch) {
    const NearestRounding rounding;
    const std::vector<Field> fields = fields_for(bits, 2, watch);
    return sum_of_skews(ShapePoints(mu, fields, watch), factors, mu[0], fields, threads, watch);
}

}  // namespace primed
