// All the coefficients of Q_(nu/la), from its values at the shapes kappa that lie inside its terms.
//
// This is the interpolation of ShapePoints for every mu at once. Let d be the degree. Go up through the shapes by size:
//
//     g(kappa) = the sum of g over the shapes one box smaller, and 1 for the empty shape
//     v(kappa) = the sum of v over those shapes + (-1)^(d - |kappa|) binomial(d, |kappa|) g(kappa) Q_(nu/la)(kappa)
//
// Then Q_mu has the coefficient v(mu) / (2^rows d!). A point costs one Pfaffian, whatever the number of terms.
#pragma once
#include "products/coefficient/pfaffian_sum.hpp"
#include "products/schedule/region.hpp"
#include "support/python_objects.hpp"

namespace primed {

class SkewValues {
public:
    // A shape has bit p set if p is a part.
    using Mask = unsigned __int128;
    static constexpr int LONGEST = 127;

    // The region starts from the empty shape, has `states` shapes, and holds every term.
    SkewValues(const std::vector<int>& outer, const std::vector<int>& inner, const Region& region, double states, Watch& watch)
        : outer_(outer), inner_(inner), region_(region), watch_(watch), most_(region.rows() + 1, std::vector<int>(LONGEST + 1)) {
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

    // Return a bound for all coefficients.
    double bits() const {
        std::vector<double> logs(2 * LONGEST + 1), factorials(LONGEST + 1);
        for (int n = 1; n <= 2 * region_.room[0]; ++n) logs[n] = std::log2(n);
        for (int n = 1; n <= region_.room[0]; ++n) factorials[n] = factorials[n - 1] + logs[n];
        const CoefficientBound bound(inner_, outer_);
        const double order = factorial_bits(region_.degree);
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
        }
        return most;
    }

    // Return the dict of the terms, which are below 2^(bits - 1). A shape with n parts gets a further
    // factor 2^(shift + slope * n) of the region.
    PyObject* terms(double bits, int threads) {
        const NearestRounding rounding;
        fields_ = fields_for(bits, 2, watch_);
        watch_.charge(4.0 * fields_.size() * 2 * points_.size());
        evaluate(threads);
        climb();
        return collect(bits);
    }

private:
    // Add the ways to put `left` boxes in the rows from r on, in falling order.
    void list(int r, int used, int left, int top, Mask shape) {
        watch_.tick();
        if (!left) return points_.push_back(shape);
        if (r == region_.rows()) return;
        for (int part = std::min({top, left, region_.room[r], region_.cap[r] - used}); part > 0 && most_[r][part] >= left; --part)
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
        const std::size_t primes = fields_.size(), rows = outer_.size() + inner_.size(), work = rows * rows * rows / 8 + 200;
        threads = std::clamp<double>(double(points_.size()) * primes * work / 2e6, 1, threads);
        watch_.charge((threads + 1) * SkewPfaffian::bytes(rows));
        std::vector<Worker> workers(threads, {{outer_, inner_}, std::vector<Lanes>(region_.rows()), std::vector<Lanes>(region_.room[0] + 1)});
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
                        value.above.fill(1), value.below.fill(1);
                        evaluate_q(worker.q, worker.coordinates.data(), longest, field);
                        worker.skew.multiply(value, worker.q, field);
                        field.divide(value.above, value.below);
                    });
                    for (int l = 0; l < count; ++l) values_[(first + l) * primes + j] = fields_[j].integer(value.above.v[l]);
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
                factors[j] = field.reduce(field.reduce(factors[j] * (size - 1 - degree)) * field.reduce(field.invert(size)));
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

    // Divide, and join the residues by Garner's mixed radix.
    PyObject* collect(double bits) {
        const std::size_t primes = fields_.size();
        std::vector<std::vector<uint64_t>> scales(primes), inverses(primes);
        for (std::size_t j = 0; j < primes; ++j) {
            const uint64_t p = fields_[j].prime();
            uint64_t order = 1;
            for (int n = 1; n <= region_.degree; ++n) order = order * n % p;
            scales[j].push_back(fields_[j].invert(order));
            for (int rows = 1; rows <= region_.rows(); ++rows) scales[j].push_back(scales[j].back() * ((p + 1) / 2) % p);
            for (std::size_t k = 0; k < j; ++k) inverses[j].push_back(fields_[j].invert(fields_[k].prime() % p));
        }
        watch_.foresee((points_.size() - starts_[region_.degree]) * term_bytes(region_.rows()));
        Owned terms = own(PyDict_New());
        std::vector<uint64_t> digits(primes);
        for (std::size_t i = starts_[region_.degree]; i < points_.size(); ++i) {
            watch_.tick(32 * primes);
            int parts[LONGEST], length = 0;
            const int rows = read(points_[i], parts);
            for (std::size_t j = 0; j < primes; ++j) {
                const uint64_t p = fields_[j].prime();
                uint64_t digit = values_[i * primes + j] * scales[j][rows] % p;
                for (std::size_t k = 0; k < j; ++k) digit = (digit + 2 * p - digits[k]) * inverses[j][k] % p;
                if ((digits[j] = digit)) length = j + 1;
            }
            if (!length) continue;
            const Owned shape = shape_tuple(parts, rows), number = integer(digits, length, bits, region_.shift + region_.slope * rows);
            if (PyDict_SetItem(terms.get(), shape.get(), number.get()) < 0) throw PythonError();
        }
        return terms.release();
    }

    Owned integer(const std::vector<uint64_t>& digits, int length, double bits, int twos) const {
        double size = std::log2(digits[length - 1]);
        for (int j = 0; j + 1 < length; ++j) size += std::log2(fields_[j].prime());
        if (size > bits - 1) throw std::range_error("a sum of Pfaffians lies outside its proven bound: this build does not compute exactly");
        unsigned __int128 high = 0;
        int j = length - 1;
        for (; j >= 0 && j >= length - 4; --j) high = high * fields_[j].prime() + digits[j];
        Owned number = shifted_integer(high, j < 0 ? std::max(twos, 0) : 0);
        if (j < 0 && twos >= 0) return number;
        for (; j >= 0; --j) {
            number = own(PyNumber_Multiply(number.get(), own(PyLong_FromLong(fields_[j].prime())).get()));
            number = own(PyNumber_Add(number.get(), own(PyLong_FromLong(digits[j])).get()));
        }
        return own((twos < 0 ? PyNumber_Rshift : PyNumber_Lshift)(number.get(), own(PyLong_FromLong(std::abs(twos))).get()));
    }

    const std::vector<int> outer_, inner_;
    const Region region_;
    Watch& watch_;
    std::vector<std::vector<int>> most_;  // the most boxes in the rows from one on, if its part has a bound
    std::vector<Mask> points_;
    std::vector<std::size_t> starts_;  // of each size
    std::vector<Field> fields_;
    std::vector<uint32_t> values_;  // for each point and prime
};

}  // namespace primed
