// The value of a skew GP- or GQ-function at beta = 1, up to a power of 2, given a series q in y.
//
// It is the Pfaffian of skew_pfaffian.hpp, in which each part has a series of its own. Let g be 1 for GQ and 0 for GP,
// and for a shape let D_a be (1 - y)^g times a factor for each k < a: 1 + y if k is a part, and 1 - y if not. An outer
// part a reads q D_a, with D_a cut before y^a. An inner part b meets it in the coefficient of y^(a - b) in that series
// over D_(b+1), where the latter is that of the inner shape.
#pragma once
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <utility>
#include <vector>

#include "products/coefficient/skew_pfaffian.hpp"
#include "products/sums/shapes.hpp"
#include "support/watch.hpp"

namespace primed {

// Return the first coefficients of (1 + y)^plus (1 - y)^minus. The powers may be negative.
inline std::vector<double> binomial_series(int plus, int minus, int length, const Field& field, Watch& watch) {
    std::vector<double> c(length);
    c[0] = 1;
    for (const auto& [sign, power] : {std::pair{1, plus}, std::pair{-1, minus}})
        for (int step = 0; step < std::abs(power); ++step) {
            watch.tick(length);
            if (power > 0)
                for (int k = length - 1; k > 0; --k) c[k] = field.reduce(c[k] + sign * c[k - 1]);
            else
                for (int k = 1; k < length; ++k) c[k] = field.reduce(c[k] - sign * c[k - 1]);
        }
    return c;
}

// Return c_0 u_0 + c_1 u_(-1) + ..., with so many terms.
IN_VECTORS inline Lanes convolution(const double* c, const Lanes* u, int terms, const Field& field) {
    Lanes sum;
    int k = terms % 2;
    if (k)
        for (int l = 0; l < LANES; ++l) sum.v[l] = field.reduce(c[0] * u[0].v[l]);
    else sum.fill(0);
    for (; k < terms; k += 2)
        for (int l = 0; l < LANES; ++l)
            sum.v[l] = field.reduce(c[k] * u[-k].v[l] + c[k + 1] * u[-k - 1].v[l] + sum.v[l]);
    return sum;
}

class KSkewPfaffian {
public:
    // The signs in the series of the outer parts are those of the shape `marked`.
    KSkewPfaffian(const std::vector<int>& outer, const std::vector<int>& inner, const std::vector<int>& marked, int g,
                  const std::vector<Field>& fields, Watch& watch)
        : g_(g),
          outer_(outer),
          inner_(inner_indices(outer.size(), inner)),
          signs_(part_of(outer, 0), -1),
          running_(length(outer)),
          matrix_(outer.size() + inner_.size()) {
        for (int part : marked)
            if (part < int(signs_.size())) signs_[part] = 1;
        for (std::size_t i = 0; i < outer.size(); ++i) rows_.emplace_back(outer[i] + part_of(outer, i + 1) + 1);
        for (const Field& field : fields) {
            int parts = 0;
            for (int b : inner_) {
                if (b > 0) ++parts;
                const int minus = b ? parts - b - g : 0;
                inverses_[field.prime()].push_back(binomial_series(-parts, minus, outer[0] - b + 1, field, watch));
            }
        }
    }

    // So many coefficients of q are read.
    static int length(const std::vector<int>& outer) { return part_of(outer, 0) + part_of(outer, 1) + 1; }

    static double bytes(const std::vector<int>& outer, double inner_rows, double primes) {
        const double series = sizeof(Lanes) * (outer.size() + 2.0) + 8 * (inner_rows + 1) * primes;
        return Pfaffian::bytes(outer.size() + inner_rows) + series * length(outer);
    }

    // Multiply a term by the value.
    IN_VECTORS void multiply(Fraction& term, const std::vector<Lanes>& q, const Field& field) {
        const int rows = outer_.size();
        if (!rows) return;
        set_rows(q, field);
        const std::vector<std::vector<double>>& inverses = inverses_[field.prime()];
        matrix_.clear();
        for (int i = 0; i < rows; ++i) {
            const int a = outer_[i];
            for (int j = i + 1; j < rows; ++j)
                matrix_.entry(i, j) = alternating_sum(&rows_[i][a], &rows_[j][outer_[j]], outer_[j], field);
            for (int j = 0; j < int(inner_.size()) && inner_[j] <= a; ++j) {
                const int k = a - inner_[j];
                matrix_.entry(i, rows + j) =
                    convolution(inverses[j].data(), &rows_[i][k], inner_[j] ? k + 1 : 1, field);
            }
        }
        matrix_.multiply(term, field);
    }

private:
    // From the shortest row up, by sums alone. Each factor at most doubles a value, so few reductions are needed.
    IN_VECTORS void set_rows(const std::vector<Lanes>& q, const Field& field) {
        constexpr int STEPS_BETWEEN_REDUCTIONS = 24;
        const int size = running_.size();
        Lanes* __restrict w = running_.data();
        std::copy_n(q.begin(), size, w);
        double top = 1;  // the last coefficient of D
        int i = outer_.size() - 1;
        for (int step = 1 - g_, a = 1; i >= 0; ++a) {
            for (; step < a; ++step) {
                const double sign = signs_[step];
                top *= sign;
                for (int k = size - 1; k > 0; --k)
                    for (int l = 0; l < LANES; ++l) w[k].v[l] += sign * w[k - 1].v[l];
                if ((step + 1) % STEPS_BETWEEN_REDUCTIONS == 0)
                    for (int k = 1; k < size; ++k)
                        for (int l = 0; l < LANES; ++l) w[k].v[l] = field.reduce(w[k].v[l]);
            }
            if (a < outer_[i]) continue;
            // Only for GQ does D_a reach y^a.
            Lanes* __restrict row = rows_[i].data();
            const int end = rows_[i--].size(), cut = g_ ? a : end;
            for (int k = 0; k < cut; ++k)
                for (int l = 0; l < LANES; ++l) row[k].v[l] = field.reduce(w[k].v[l]);
            for (int k = cut; k < end; ++k)
                for (int l = 0; l < LANES; ++l) row[k].v[l] = field.reduce(w[k].v[l] - top * q[k - a].v[l]);
        }
    }

    int g_;
    std::vector<int> outer_, inner_, signs_;
    std::vector<Lanes> running_;
    std::vector<std::vector<Lanes>> rows_;
    std::map<uint64_t, std::vector<std::vector<double>>> inverses_;  // for each prime and inner part, 1 / D_(b+1)
    Pfaffian matrix_;
};

}  // namespace primed
