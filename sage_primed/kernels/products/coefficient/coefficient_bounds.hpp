// Proven bounds on coefficients, which say how many primes a sum needs. All are binary logarithms.
#pragma once
#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "products/sums/shapes.hpp"

namespace primed {

inline double factorial_bits(double n) { return std::lgamma(n + 1) / std::log(2.0); }

// The number of standard tableaux without primes, by Thrall's formula.
inline double tableau_bits(const std::vector<int>& shape) {
    double total = std::lgamma(std::accumulate(shape.begin(), shape.end(), 1.0)), ratio = 1;
    for (std::size_t i = 0; i < shape.size(); ++i) {
        total -= std::lgamma(shape[i] + 1.0);
        for (std::size_t j = 0; j < i; ++j) {
            ratio *= double(shape[j] - shape[i]) / (shape[j] + shape[i]);
            if (ratio < 1e-200) {
                total += std::log(ratio);
                ratio = 1;
            }
        }
    }
    return (total + std::log(ratio)) / std::log(2.0);
}

// The ways to fill the rows of a skew shape one by one, which are at least its standard tableaux.
inline double filling_bits(const std::vector<int>& outer, const std::vector<int>& inner) {
    double size = 0, bits = 0;
    for (std::size_t r = 0; r < outer.size(); ++r) {
        size += outer[r] - part_of(inner, r);
        bits -= factorial_bits(outer[r] - part_of(inner, r));
    }
    return bits + factorial_bits(size);
}

// For the coefficient c of P_nu in P_la P_mu. All terms of a product are positive, so compare the coefficients of
// x_1 x_2 ... x_n. In P_la P_mu that bounds c g^nu, and in Q_(nu/la) it gives c g^mu <= g^(nu/la).
// One more bit covers all rounding.
class CoefficientBound {
public:
    // The last argument bounds g^(nu/la).
    CoefficientBound(const std::vector<int>& la, const std::vector<int>& nu, double skew_bits) : over_(skew_bits) {
        const double a = std::accumulate(la.begin(), la.end(), 0.0), n = std::accumulate(nu.begin(), nu.end(), 0.0);
        times_ = factorial_bits(n) - factorial_bits(a) - factorial_bits(n - a) + tableau_bits(la) - tableau_bits(nu) +
                 double(nu.size()) - double(la.size());
    }

    double bits(double mu_bits, int mu_rows) const {
        return std::max(std::min(times_ + mu_bits - mu_rows, over_ - mu_bits), 0.0) + 1;
    }

private:
    double over_, times_;
};

inline double coefficient_bits(const std::vector<int>& la, const std::vector<int>& mu, const std::vector<int>& nu) {
    return std::min(CoefficientBound(la, nu, filling_bits(nu, la)).bits(tableau_bits(mu), mu.size()),
                    CoefficientBound(mu, nu, filling_bits(nu, mu)).bits(tableau_bits(la), la.size()));
}

// For the coefficient c of nu in a product of GP or GQ at beta = 1. No term is negative, so compare the coefficients of
// x_1 x_2 ... x_n again. A standard set-valued tableau with k more letters than boxes has a standard one in the least
// letters of its boxes, and each other letter ends one of its l rows when it comes. So without primes there are at most
// g (n choose k) l^k of them. Adding up over both factors gives, with d = |nu| - |la| - |mu|,
//
//     c g^nu / |nu|!  <=  (g^la / |la|!) (g^mu / |mu|!) (rows of la and mu)^d / d!.
//
// In GP each row has a letter on the diagonal, which cannot be primed.
inline double k_coefficient_bits(const std::vector<int>& la, const std::vector<int>& mu, const std::vector<int>& nu,
                                 bool q_basis) {
    auto size = [](const std::vector<int>& shape) { return std::accumulate(shape.begin(), shape.end(), 0.0); };
    auto share = [&](const std::vector<int>& shape) { return tableau_bits(shape) - factorial_bits(size(shape)); };
    const double d = size(nu) - size(la) - size(mu), rows = la.size() + mu.size();
    const double bits = share(la) + share(mu) - share(nu) + d * std::log2(rows) - factorial_bits(d);
    return std::max(q_basis ? bits : bits + nu.size() - rows, 0.0) + 1;
}

// For any coefficient of a quantum product with S[la]. No structure constant is negative, so multiplication by S[1]^k
// is, entry by entry, at least that by S[la] times its coefficient in S[1]^k. And the coefficients of a product
// with S[1] add up to at most n on LG, and to (n + 1) / 2 on OG.
inline double invariant_bits(const std::vector<int>& la, int n, bool lagrangian) {
    const double size = std::accumulate(la.begin(), la.end(), 0.0);
    const double bits = lagrangian ? size * std::log2(n / 2.0) + la.size() : size * std::log2((n + 1) / 2.0);
    return std::max(bits - tableau_bits(la), 0.0) + 1;
}

}  // namespace primed
