// The two sets of points of pfaffian_points.hpp, for a coefficient of GP or GQ at beta = 1.
//
// At beta = 1 the points would meet, so they are moved apart by a parameter t. Each sum is then a polynomial in t of
// degree at most d = |nu| - |la| - |mu|, and its value at 0 is the coefficient times a power of 2. A pass takes one
// value of t, with its weight in Lagrange's formula. docs/unproved.rst states these unproved formulas.
#pragma once
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <vector>

#include "products/coefficient/pfaffian_points.hpp"
#include "products/k_theory/k_skew_pfaffian.hpp"

namespace primed {

// The coefficient of nu in the product of la and mu. The points belong to mu, and g is 1 for GQ and 0 for GP.
struct KTriple {
    std::vector<int> la, mu, nu;
    int g;

    int excess() const {
        auto size = [](const std::vector<int>& shape) { return std::accumulate(shape.begin(), shape.end(), 0); };
        return size(nu) - size(la) - size(mu);
    }

    int new_rows() const { return nu.size() - la.size(); }
};

// The weights of the values at these nodes, in the value of a polynomial at 0, each times 2^twos.
inline std::vector<double> weights_at_zero(const std::vector<double>& nodes, int twos, const Field& field,
                                           Watch& watch) {
    const double power = field.reduce(power_modulo(2, std::abs(twos), field.prime()));
    std::vector<double> weights;
    for (double node : nodes) {
        watch.tick(4 * nodes.size());
        double above = twos < 0 ? 1 : power, below = twos < 0 ? power : 1;
        for (double other : nodes)
            if (other != node) {
                above = field.reduce(above * other);
                below = field.reduce(below * (other - node));
            }
        weights.push_back(field.reduce(above * field.inverse(below)));
    }
    return weights;
}

// With N = mu_1 + g and z of order N, the points are (+-(1 + t), +-(1 + t z), ..., +-(1 + t z^(N-1))), for GQ with an
// even number of plus signs. The sum is symmetric in them, so it is a polynomial in t^N. The series q is the product of
// the 1 + x y, times powers of 1 + y and 1 - y. The weight is the function of the parts that mu lacks, at the opposite
// point, over the product of the x_i + x_j for i < j, and for GP also for i = j.
class KSignPoints {
public:
    KSignPoints(const KTriple& triple, const std::vector<int>& lacking, const std::vector<Field>& fields, Watch& watch)
        : g_(triple.g),
          size_(triple.mu[0] + g_),
          length_(KSkewPfaffian::length(triple.nu)),
          dual_length_(KSkewPfaffian::length(lacking)),
          passes_(triple.excess() / size_ + 1),
          dual_(lacking, {}, triple.mu, g_, fields, watch) {
        const int rows = triple.mu.size(), new_rows = triple.new_rows();
        const int twos = triple.excess() + g_ * (new_rows + int(lacking.size()));
        const int sign = std::accumulate(lacking.begin(), lacking.end(), 0) % 2 ? -1 : 1;
        watch.charge(8.0 * fields.size() * (passes_ * (size_ + 5) + length_ + dual_length_));
        for (const Field& field : fields) {
            twists_.push_back(binomial_series(1 - new_rows, new_rows - 1 - size_, length_, field, watch));
            dual_twists_.push_back(binomial_series(-rows, rows - size_, dual_length_, field, watch));
            for (double weight : weights_at_zero(choose_nodes(field, watch), -twos, field, watch))
                weights_.push_back(sign * weight);
        }
    }

    struct Scratch : Batch {
        std::vector<Lanes> x, e, dual_q;
        KSkewPfaffian dual;
    };

    Scratch batch() const {
        using Series = std::vector<Lanes>;
        return {Batch(size_, length_), Series(size_), Series(size_ + 1), Series(dual_length_), dual_};
    }

    std::size_t passes() const { return passes_; }

    // A number has a bit for each plus sign. For GQ the last sign follows from the others.
    uint64_t candidates() const { return uint64_t(1) << (size_ - g_); }
    bool is_point(uint64_t) const { return true; }

    void place(Scratch& batch) const {
        for (int l = 0; l < LANES; ++l) {
            uint64_t signs = batch.numbers[std::min(l, batch.count - 1)];
            if (g_) signs |= uint64_t(__builtin_parityll(signs)) << (size_ - 1);
            for (int i = 0; i < size_; ++i) batch.coordinates[i].v[l] = 2 * int(signs >> i & 1) - 1;
        }
    }

    IN_VECTORS void weigh(Scratch& batch, std::size_t j, const Field& field, Fraction& term) const {
        std::vector<Lanes>& x = batch.x;
        std::vector<Lanes>& e = batch.e;
        for (int l = 0; l < LANES; ++l) term.above.v[l] = l < batch.count ? weights_[j] : 0;
        term.below.fill(1);
        e[0].fill(1);
        for (int i = 0; i < size_; ++i) {
            for (int l = 0; l < LANES; ++l) x[i].v[l] = centres_[j][i] * batch.coordinates[i].v[l];
            e[i + 1].fill(0);
            for (int k = i; k >= 0; --k) field.add_product(e[k + 1], x[i], e[k]);
            for (int k = 0; k <= i - g_; ++k) {
                Lanes sum;
                for (int l = 0; l < LANES; ++l) sum.v[l] = x[i].v[l] + x[k].v[l];
                field.scale(term.below, sum);
            }
        }
        twist(batch.q, e, twists_[j / passes_], field);
        for (int k = 1; k <= size_; k += 2) e[k] = e[k].negated();
        twist(batch.dual_q, e, dual_twists_[j / passes_], field);
        batch.dual.multiply(term, batch.dual_q, field);
    }

private:
    // Set q to a polynomial e times a series c.
    IN_VECTORS void twist(std::vector<Lanes>& q, const std::vector<Lanes>& e, const std::vector<double>& c,
                          const Field& field) const {
        for (int k = 0; k < int(q.size()); ++k) {
            const int last = std::min(k, size_);
            q[k] = convolution(&c[k - last], &e[last], last + 1, field);
        }
    }

    // Return the t^N of one prime, and keep the 1 + t z^i. No two of those may be opposite.
    std::vector<double> choose_nodes(const Field& field, Watch& watch) {
        const double root = field.root_of_unity(size_);
        std::vector<double> nodes, centre(size_);
        for (int t = 1; nodes.size() < passes_; ++t) {
            watch.tick(size_ * size_ + passes_);
            bool is_apart = true;
            double turned = t;
            for (int i = 0; i < size_; ++i, turned = field.reduce(turned * root)) {
                centre[i] = field.reduce(1 + turned);
                for (int k = 0; k <= i; ++k) is_apart = is_apart && field.reduce(centre[i] + centre[k]) != 0;
            }
            const double node = field.reduce(power_modulo(t, size_, field.prime()));
            if (!is_apart || std::count(nodes.begin(), nodes.end(), node)) continue;
            nodes.push_back(node);
            centres_.push_back(centre);
        }
        return nodes;
    }

    const int g_, size_, length_, dual_length_;
    const std::size_t passes_;
    const KSkewPfaffian dual_;
    std::vector<std::vector<double>> twists_, dual_twists_;  // for each prime
    std::vector<std::vector<double>> centres_;               // for each pass
    std::vector<double> weights_;
};

// The points are the shapes kappa inside mu. A part a has the site z_a = t (2a + 1) - 1 if it is in mu, and
// t (2a + 1) + 1 if not. If kappa has an odd number of parts fewer than mu, it gains the part 0, whose site for GP is
// 0. The series q is the product of the (1 + z y) / (1 - z y) over its sites, times powers of 1 + y and 1 - y.
//
// Let c_i(a) be the partial fractions of y^mu_i over the product of the 1 - z_a y for 1 - g <= a <= mu_i, and let
// R(a, b) = (z_a - z_b) / (z_a + z_b). The weight is the product of the R over kappa, times a Pfaffian. In it two parts
// of mu meet in the sum of the -c_i(a) c_j(b) R(a, b), and one of mu and one of kappa in c_i(a).
class KShapePoints {
public:
    KShapePoints(const KTriple& triple, const std::vector<Field>& fields, Watch& watch)
        : g_(triple.g),
          rows_(triple.mu.size()),
          length_(KSkewPfaffian::length(triple.nu)),
          mu_(triple.mu),
          shapes_(mu_) {
        const int twist = rows_ - triple.new_rows() + 1, twos = triple.excess() + (g_ ? triple.new_rows() : rows_);
        std::vector<double> nodes(triple.excess() + 1);
        std::iota(nodes.begin(), nodes.end(), 2);  // from 2 on, the sites are positive and distinct
        watch.charge(8.0 * fields.size() * (nodes.size() * (rows_ + 8.0) * (mu_[0] + rows_ + 8) + length_));
        for (const Field& field : fields) {
            twists_.push_back(binomial_series(twist, -twist, length_, field, watch));
            const std::vector<double> weights = weights_at_zero(nodes, -twos, field, watch);
            const std::vector<double> inverses = inverses_below(4 * (mu_[0] + 1) * nodes.back(), field, watch);
            for (std::size_t i = 0; i < nodes.size(); ++i)
                passes_.push_back(make_pass(nodes[i], weights[i], inverses, field, watch));
        }
    }

    struct Scratch : Batch {
        std::vector<int> shape, places;  // a place in the tables of a pass, for each row and lane
        Pfaffian weight;
    };

    Scratch batch() const {
        return {Batch(rows_, length_), std::vector<int>(rows_), std::vector<int>(rows_ * LANES), Pfaffian(2 * rows_)};
    }

    std::size_t passes() const { return passes_.size() / twists_.size(); }
    uint64_t candidates() const { return shapes_.count(); }
    bool is_point(uint64_t) const { return true; }

    void place(Scratch& batch) const {
        for (int l = 0; l < LANES; ++l) {
            shapes_.go_to_lane(batch.shape, batch, l);
            const int missing = std::count(batch.shape.begin(), batch.shape.end(), 0);
            for (int r = 0; r < rows_; ++r)
                batch.places[r * LANES + l] = r < rows_ - missing + missing % 2 ? batch.shape[r] : absent();
        }
    }

    // The rows of kappa follow those of mu, the last first. Those that are absent meet in pairs, in the entry 1.
    IN_VECTORS void weigh(Scratch& batch, std::size_t j, const Field& field, Fraction& term) const {
        const Pass& pass = passes_[j];
        std::vector<Lanes>& z = batch.coordinates;
        for (int l = 0; l < LANES; ++l) term.above.v[l] = l < batch.count ? pass.weight : 0;
        term.below.fill(1);
        batch.weight.clear();
        for (int r = 0; r < rows_; ++r) {
            const int* places = &batch.places[r * LANES];
            const int index = 2 * rows_ - 1 - r;
            for (int l = 0; l < LANES; ++l) z[r].v[l] = pass.sites[places[l]];
            for (int i = 0; i < rows_; ++i) {
                Lanes& entry = batch.weight.entry(i, index);
                for (int l = 0; l < LANES; ++l) entry.v[l] = pass.fractions[i][places[l]];
            }
            if ((rows_ - r) % 2 == 0 && std::count(places, places + LANES, absent())) {
                Lanes& entry = batch.weight.entry(index - 1, index);
                for (int l = 0; l < LANES; ++l) entry.v[l] = places[l] == absent();
            }
            for (int i = 0; i < r; ++i) {
                batch.weight.entry(i, r).fill(pass.meetings[r][i]);
                Lanes difference, sum;
                for (int l = 0; l < LANES; ++l) {
                    const double upper = z[i].v[l] == 0 ? 1 : z[i].v[l];  // under a site 0 all are 0, and R is 1
                    difference.v[l] = upper - z[r].v[l];
                    sum.v[l] = upper + z[r].v[l];
                }
                field.scale(term.above, difference);
                field.scale(term.below, sum);
            }
        }
        batch.weight.multiply(term, field);
        for (int k = 0; k < length_; ++k) batch.q[k].fill(twists_[j / passes()][k]);
        multiply_q(batch.q, z.data(), rows_, field);
    }

private:
    struct Pass {
        double weight;
        std::vector<double> sites;
        std::vector<std::vector<double>> fractions, meetings;
    };

    // The place of a row that kappa lacks. Its site and its fractions are 0.
    IN_VECTORS int absent() const { return mu_[0] + 1; }

    static std::vector<double> inverses_below(uint64_t end, const Field& field, Watch& watch) {
        watch.foresee(8.0 * end);
        std::vector<double> inverses(end, 1);
        for (uint64_t n = 2; n < end; ++n) {
            watch.tick(8);
            inverses[n] = field.reduce(-double(field.prime() / n) * inverses[field.prime() % n]);
        }
        return inverses;
    }

    Pass make_pass(double t, double weight, const std::vector<double>& inverses, const Field& field,
                   Watch& watch) const {
        auto over = [&](double x, double n) { return field.reduce(n > 0 ? x * inverses[n] : -x * inverses[-n]); };
        const int first = 1 - g_, last = mu_[0];
        std::vector<double> z(absent() + 1);
        std::vector<std::vector<double>> c(rows_, z), meetings(rows_, std::vector<double>(rows_));
        for (int a = first; a <= last; ++a) z[a] = t * (2 * a + 1) + 1;
        for (int a : mu_) z[a] -= 2;
        for (int a = first; a <= last; ++a) {
            watch.tick(4 * last);
            double fraction = g_ ? 1 : inverses[z[a]];
            for (int b = first, i = rows_ - 1; b <= last; ++b) {
                if (b != a) fraction = over(fraction, z[a] - z[b]);
                if (b == mu_[i]) c[i--][a] = a <= b ? fraction : 0;
            }
        }
        for (int r = 1; r < rows_; ++r)
            for (int a = first; a <= last; ++a) {
                watch.tick(4 * mu_[r] + r);
                double sum = 0;
                for (int b = first; b <= mu_[r]; ++b)
                    sum = field.reduce(sum + c[r][b] * over(z[a] - z[b], z[a] + z[b]));
                for (int i = 0; i < r; ++i) meetings[r][i] = field.reduce(meetings[r][i] - c[i][a] * sum);
            }
        if (!g_)  // the fractions of the part 0 make each sum vanish
            for (std::vector<double>& row : c) row[0] = field.reduce(-std::accumulate(row.begin(), row.end(), 0.0));
        return {weight, z, c, meetings};
    }

    const int g_, rows_, length_;
    const std::vector<int> mu_;
    const Subshapes shapes_;
    std::vector<std::vector<double>> twists_;  // for each prime
    std::vector<Pass> passes_;
};

}  // namespace primed
