// All the coefficients of Q_(nu/la), from its values at the shapes kappa that lie inside its terms.
//
// This is the interpolation of ShapePoints for every mu at once. Let d be the degree. Go up through the shapes by size:
//
//     g(kappa) = the sum of g over the shapes one box smaller, and 1 for the empty shape
//     v(kappa) = the sum of v over those shapes + (-1)^(d - |kappa|) binomial(d, |kappa|) g(kappa) Q_(nu/la)(kappa)
//
// Then Q_mu has the coefficient v(mu) / (2^rows d!). A point costs one Pfaffian, whatever the number of terms.
#pragma once
#include "products/coefficient/mixed_radix.hpp"
#include "products/coefficient/pfaffian_sum.hpp"
#include "products/schedule/region.hpp"

namespace primed {

class SkewValues {
public:
    // A shape has bit p set if p is a part.
    using Mask = unsigned __int128;
    static constexpr int LONGEST = 127;
    // The bound is seldom near, so a first pass tries so many bits fewer.
    static constexpr int SPARED_BITS = 27;

    // The region starts from the empty shape, has `states` shapes, and holds every term.
    SkewValues(const std::vector<int>& outer, const std::vector<int>& inner, const Region& region, double states,
               Watch& watch)
        : outer_(outer),
          inner_(inner),
          region_(region),
          watch_(watch),
          most_(region.rows() + 1, std::vector<int>(LONGEST + 1)) {
        watch.charge(16 * states);
        points_.reserve(states);
        for (int r = region.rows() - 1; r >= 0; --r)
            for (int top = 1; top <= LONGEST; ++top)
                if (const int part = std::min(top, region.room[r])) most_[r][top] = part + most_[r + 1][part - 1];
        for (int size = 0; size <= region.degree; ++size) {
            starts_.push_back(points_.size());
            list(0, 0, size, LONGEST, 0);
        }
        starts_.push_back(points_.size());
    }

    // Return the dict of the terms. A shape with n parts gets a further factor 2^(shift + slope * n) of the region.
    PyObject* terms(int threads) {
        const NearestRounding rounding;
        const double bound = set_shares();
        const std::vector<Field> all = fields_for(bound + 1, 2, watch_);
        watch_.charge(4.0 * all.size() * 2 * points_.size());
        std::size_t first =
            std::min(fields_for(std::max(rarest_ + 1 - SPARED_BITS, 0.0), 2, watch_).size(), all.size());
        add_residues({all.begin(), all.begin() + first}, threads);
        if (first < all.size() && !is_complete({all.begin(), all.begin() + first})) {
            add_residues({all.begin() + first, all.end()}, threads);
            first = all.size();
        }
        return collect({all.begin(), all.begin() + first}, bound);
    }

private:
    // The standard tableaux of the skew shape number d! times its value at q_k = 1 / k!.
    double skew_tableau_bits() const {
        const std::vector<Field> fields = fields_for(filling_bits(outer_, inner_) + 1, 2, watch_);
        SkewPfaffian skew(outer_, inner_);
        std::vector<Lanes> q(region_.degree + 1);
        MixedRadix count(fields);
        count.set([&](std::size_t j) {
            const Field& field = fields[j];
            watch_.tick(q.size() * outer_.size() * outer_.size());
            double order = 1;
            for (int n = 1; n <= region_.degree; ++n) order = field.reduce(order * n);
            double inverse = field.reduce(field.invert(field.integer(order)));
            for (int k = region_.degree; k >= 0; inverse = field.reduce(inverse * k--)) q[k].fill(inverse);
            Fraction value;
            value.above.fill(order);
            value.below.fill(1);
            with_widest_vectors([&] { skew.multiply(value, q, field); });
            return field.integer(value.above.v[0]) * field.invert(field.integer(value.below.v[0]));
        });
        return count.bits();
    }

    // Set the share g^mu / g^(nu/la) of each possible term, as a logarithm. Return a bound for all coefficients.
    double set_shares() {
        std::vector<double> logs(2 * LONGEST + 1), factorials(LONGEST + 1);
        for (int n = 1; n <= 2 * region_.room[0]; ++n) logs[n] = std::log2(n);
        for (int n = 1; n <= region_.room[0]; ++n) factorials[n] = factorials[n - 1] + logs[n];
        const double order = factorial_bits(region_.degree), whole = skew_tableau_bits();
        const CoefficientBound bound(inner_, outer_, whole);
        double most = 0;
        for (std::size_t i = starts_[region_.degree]; i < points_.size(); ++i) {
            watch_.tick(8);
            int parts[LONGEST];
            const int rows = read(points_[i], parts);
            double tableaux = order;
            for (int r = 0; r < rows; ++r) {
                tableaux -= factorials[parts[r]];
                for (int s = 0; s < r; ++s) tableaux += logs[parts[s] - parts[r]] - logs[parts[s] + parts[r]];
            }
            most = std::max(most, bound.bits(tableaux, rows));
            rarest_ = std::max(rarest_, whole - tableaux);
            shares_.push_back(tableaux - whole);
        }
        return most;
    }

    // Add the ways to put `left` boxes in the rows from r on, in falling order.
    void list(int r, int used, int left, int top, Mask shape) {
        watch_.tick();
        if (!left) return points_.push_back(shape);
        if (r == region_.rows()) return;
        for (int part = std::min({top, left, region_.room[r], region_.cap[r] - used});
             part > 0 && most_[r][part] >= left; --part)
            list(r + 1, used + part, left - part, part - 1, shape | Mask(1) << part);
    }

    static int read(Mask shape, int* parts) {
        int rows = 0;
        for (int half = 1; half >= 0; --half)
            for (uint64_t bits = shape >> 64 * half; bits; ++rows) {
                const int top = 63 - __builtin_clzll(bits);
                parts[rows] = 64 * half + top;
                bits ^= uint64_t(1) << top;
            }
        return rows;
    }

    void evaluate(int threads) {
        struct Worker {
            SkewPfaffian skew;
            std::vector<Lanes> coordinates, q;
        };
        const std::size_t primes = fields_.size(), rows = outer_.size() + inner_.size(),
                          work = rows * rows * rows / 8 + 200;
        threads = std::clamp<double>(double(points_.size()) * primes * work / 2e6, 1, threads);
        watch_.charge((threads + 1) * Pfaffian::bytes(rows));
        std::vector<Worker> workers(
            threads, {{outer_, inner_}, std::vector<Lanes>(region_.rows()), std::vector<Lanes>(region_.room[0] + 1)});
        values_.resize(points_.size() * primes);
        std::atomic<std::size_t> taken{0};
        ThreadPool(watch_).share(threads, threads, [&](std::size_t i, Pulse& pulse) {
            Worker& worker = workers[i];
            for (std::size_t first; (first = taken.fetch_add(LANES)) < points_.size();) {
                const int count = std::min<std::size_t>(LANES, points_.size() - first);
                int longest = 0, parts[LONGEST];
                for (Lanes& row : worker.coordinates) row.fill(0);
                for (int l = 0; l < LANES; ++l) {
                    const int length = read(points_[first + std::min(l, count - 1)], parts);
                    for (int r = 0; r < length; ++r) worker.coordinates[r].v[l] = parts[r];
                    longest = std::max(longest, length);
                }
                for (std::size_t j = 0; j < primes; ++j) {
                    pulse.tick(8 * work);
                    Fraction value;
                    with_widest_vectors([&] {
                        const Field field = fields_[j];
                        value.above.fill(1);
                        value.below.fill(1);
                        evaluate_q(worker.q, worker.coordinates.data(), longest, field);
                        worker.skew.multiply(value, worker.q, field);
                        field.divide(value.above, value.below);
                    });
                    for (int l = 0; l < count; ++l)
                        values_[(first + l) * primes + j] = fields_[j].integer(value.above.v[l]);
                }
            }
        });
    }

    // Turn the values into v. Of g, which is taken with its sign and binomial, two sizes are held.
    void climb() {
        const std::size_t primes = fields_.size();
        const int degree = region_.degree;
        std::vector<uint32_t> before, now(primes, 1);
        std::vector<double> factors(primes, degree % 2 ? -1 : 1), g(primes), v(primes);
        for (std::size_t j = 0; j < primes; ++j) values_[j] = fields_[j].integer(factors[j] * values_[j]);
        for (int size = 1; size <= degree; ++size) {
            before.swap(now);
            now.resize((starts_[size + 1] - starts_[size]) * primes);
            for (std::size_t j = 0; j < primes; ++j) {
                const Field& field = fields_[j];
                factors[j] =
                    field.reduce(field.reduce(factors[j] * (size - 1 - degree)) * field.reduce(field.invert(size)));
            }
            // To lower one part keeps the order of shapes, so the search for each part goes on where it stopped.
            std::vector<std::size_t> places(LONGEST + 1, starts_[size - 1]);
            for (std::size_t i = starts_[size]; i < starts_[size + 1]; ++i) {
                watch_.tick(8 * primes);
                const Mask shape = points_[i];
                int corners[LONGEST];
                std::fill(g.begin(), g.end(), 0), std::fill(v.begin(), v.end(), 0);
                for (int k = read(shape & ~(shape << 1), corners) - 1; k >= 0; --k) {
                    const Mask smaller = (shape - (Mask(1) << (corners[k] - 1))) & ~Mask(1);
                    std::size_t& place = places[corners[k]];
                    while (points_[place] != smaller) ++place;
                    for (std::size_t j = 0; j < primes; ++j) {
                        g[j] += before[(place - starts_[size - 1]) * primes + j];
                        v[j] += values_[place * primes + j];
                    }
                }
                for (std::size_t j = 0; j < primes; ++j) {
                    const Field& field = fields_[j];
                    const double tableaux = field.reduce(g[j]), weight = field.reduce(tableaux * factors[j]);
                    now[(i - starts_[size]) * primes + j] = field.integer(tableaux);
                    values_[i * primes + j] = field.integer(field.reduce(v[j] + weight * values_[i * primes + j]));
                }
            }
        }
    }

    void add_residues(const std::vector<Field>& fields, int threads) {
        fields_ = fields;
        evaluate(threads);
        climb();
        for (std::size_t j = 0; j < fields.size(); ++j) {
            const uint64_t p = fields[j].prime();
            uint64_t order = 1;
            for (int n = 1; n <= region_.degree; ++n) order = order * n % p;
            std::vector<uint64_t> scales{fields[j].invert(order)};
            for (int rows = 1; rows <= region_.rows(); ++rows) scales.push_back(scales.back() * ((p + 1) / 2) % p);
            residues_.emplace_back();
            for (std::size_t i = starts_[region_.degree]; i < points_.size(); ++i) {
                const int rows = __builtin_popcountll(points_[i]) + __builtin_popcountll(points_[i] >> 64);
                residues_.back().push_back(values_[i * fields.size() + j] * scales[rows] % p);
            }
        }
    }

    // The coefficients times their shares add up to 1. A residue that is less than its coefficient leaves the sum short
    // by the modulus times a share at least. If that is far above the error of the sum, a full sum proves them all.
    bool is_complete(const std::vector<Field>& fields) const {
        MixedRadix count(fields);
        double modulus = 0;
        long double total = 0;
        for (const Field& field : fields) modulus += std::log2(field.prime());
        for (std::size_t t = 0; t < shares_.size(); ++t) {
            watch_.tick(8 * fields.size());
            if (count.set([&](std::size_t j) { return residues_[j][t]; }))
                total += std::exp2(count.bits() + shares_[t]);
        }
        // Each logarithm has under 2,000 roundings of 2^-41 at most, and the sum 2^23 of 2^-53.
        const bool is_precise = region_.degree <= 300 && shares_.size() < 1 << 23;
        return is_precise && modulus - rarest_ > -SPARED_BITS &&
               std::abs(double(total) - 1) < std::exp2(-SPARED_BITS - 1);
    }

    PyObject* collect(const std::vector<Field>& fields, double bound) {
        watch_.foresee(shares_.size() * term_bytes(region_.rows()));
        Owned terms = own(PyDict_New());
        MixedRadix count(fields);
        for (std::size_t t = 0; t < shares_.size(); ++t) {
            watch_.tick(32 * fields.size());
            int parts[LONGEST];
            const int rows = read(points_[starts_[region_.degree] + t], parts);
            if (!count.set([&](std::size_t j) { return residues_[j][t]; })) continue;
            if (count.bits() > bound)
                throw std::range_error(
                    "a sum of Pfaffians lies outside its proven bound: this build does not compute exactly");
            const Owned shape = shape_tuple(parts, rows), number = count.integer(region_.shift + region_.slope * rows);
            if (PyDict_SetItem(terms.get(), shape.get(), number.get()) < 0) throw PythonError();
        }
        return terms.release();
    }

    const std::vector<int> outer_, inner_;
    const Region region_;
    Watch& watch_;
    std::vector<std::vector<int>> most_;  // the most boxes in the rows from one on, if its part has a bound
    std::vector<Mask> points_;
    std::vector<std::size_t> starts_;  // of each size
    std::vector<double> shares_;
    double rarest_ = 0;                            // the logarithm of 1 over the least share
    std::vector<std::vector<uint32_t>> residues_;  // of the coefficients, for each prime so far
    std::vector<Field> fields_;                    // of the pass under way
    std::vector<uint32_t> values_;                 // for each point and prime
};

}  // namespace primed
