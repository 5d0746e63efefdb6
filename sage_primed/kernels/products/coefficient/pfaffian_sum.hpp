// The coefficient of Q_mu in Q_(nu/la), which is that of P_nu in P_la P_mu, as a sum of Pfaffians.
//
// The q_k past the first part of mu generate an ideal that misses Q_mu, so they are set to 0. The sum visits no
// shape between la and nu, and long rows in those two cost nothing.
#pragma once
#include <cmath>

#include "products/coefficient/pfaffian_points.hpp"
#include "support/thread_pool.hpp"
#include "support/vectors.hpp"

namespace primed {

// The binary logarithm of the number of standard tableaux without primes, by Thrall's formula.
inline double tableau_bits(const std::vector<int>& shape) {
    double total = std::lgamma(std::accumulate(shape.begin(), shape.end(), 1.0)), ratio = 1;
    for (std::size_t i = 0; i < shape.size(); ++i) {
        total -= std::lgamma(shape[i] + 1.0);
        for (std::size_t j = 0; j < i; ++j) {
            ratio *= double(shape[j] - shape[i]) / (shape[j] + shape[i]);
            if (ratio < 1e-200) total += std::log(ratio), ratio = 1;
        }
    }
    return (total + std::log(ratio)) / std::log(2.0);
}

// A bound on the binary logarithm of the coefficient c. All terms of a product are positive, so compare the
// coefficients of x_1 x_2 ... x_n. In P_la P_mu that bounds c g^nu. In Q_(nu/la) it gives c g^mu <= g^(nu/la),
// which is at most the number of ways to fill the rows one by one. One more bit covers all rounding.
inline double coefficient_bits(const std::vector<int>& la, const std::vector<int>& mu, const std::vector<int>& nu) {
    auto factorial_bits = [](double n) { return std::lgamma(n + 1) / std::log(2.0); };
    const double a = std::accumulate(la.begin(), la.end(), 0.0), b = std::accumulate(mu.begin(), mu.end(), 0.0);
    const double la_bits = tableau_bits(la), mu_bits = tableau_bits(mu);
    double bits = factorial_bits(a + b) - factorial_bits(a) - factorial_bits(b) + la_bits + mu_bits - tableau_bits(nu) +
                  double(nu.size()) - double(la.size() + mu.size());
    double over_la = factorial_bits(b) - mu_bits, over_mu = factorial_bits(a) - la_bits;
    for (std::size_t r = 0; r < nu.size(); ++r) {
        over_la -= factorial_bits(nu[r] - (r < la.size() ? la[r] : 0));
        over_mu -= factorial_bits(nu[r] - (r < mu.size() ? mu[r] : 0));
    }
    return std::max(std::min({bits, over_la, over_mu}), 0.0) + 1;
}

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

// Return the pairs of a prime and the residue there.
template <class Points>
std::vector<std::pair<uint64_t, uint64_t>> pfaffian_sum(const std::vector<int>& la, const std::vector<int>& mu,
                                                        const std::vector<int>& nu, double bits, int threads, Watch& watch) {
    struct Worker {
        Batch batch;
        SkewPfaffian skew;
        std::vector<Fraction> totals;
    };
    const NearestRounding rounding;
    const std::vector<Field> fields = fields_for(bits, Points::order_of_root(mu), watch);
    const Points points(mu, fields, watch);
    const uint64_t candidates = points.candidates(), piece = 512;
    const std::size_t rows = la.size() + nu.size(), work = rows * rows * rows / 8 + 16 * mu[0];
    threads = std::clamp<double>(double(candidates) * fields.size() * work / 4e6, 1, threads);
    watch.charge((threads + 1) * (SkewPfaffian::bytes(rows) + SkewPfaffian::bytes(62) + sizeof(Lanes) * 2.0 * (mu[0] + fields.size())));
    Fraction zero;
    zero.above.fill(0), zero.below.fill(1);
    std::vector<Worker> workers(threads, {points.batch(), {nu, la}, std::vector<Fraction>(fields.size(), zero)});

    auto add_batch = [&](Worker& worker, Pulse& pulse) {
        points.place(worker.batch);
        for (std::size_t j = 0; j < fields.size(); ++j) {
            pulse.tick(8 * work);
            with_widest_vectors([&] {
                const Field field = fields[j];
                Fraction term;
                points.weigh(worker.batch, j, field, term);
                worker.skew.multiply(term, worker.batch.q, field);
                worker.totals[j].add(term, field);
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

    std::vector<std::pair<uint64_t, uint64_t>> residues;
    for (std::size_t j = 0; j < fields.size(); ++j) {
        uint64_t total = 0;
        for (const Worker& worker : workers) total += worker.totals[j].total(fields[j]);
        residues.emplace_back(fields[j].prime(), total % fields[j].prime());
    }
    return residues;
}

}  // namespace primed
