// Products of GP- and GQ-functions at beta = 1, on the schedule of schedule.hpp, modulo one number.
//
// The Pieri rule of Buch and Ravikumar multiplies by A(u) = 1 + (u + beta) (GQ_1 + GQ_2 u + ...). It adds a
// vertical strip and then a horizontal one, as one factor (1 + beta e) / (1 - u e) for each column and
// each row, where e adds a box there. Every state holds a series in beta; the power of u follows from it
// and from the degree.
//
// The Pfaffian is that of Hudson, Ikeda, Matsumura and Naruse. With t^m standing for GQ_m, part i of r has the
// series S_i = t^mu_i / (1 + beta t)^(r - i), over 2 + beta t for GP, and two parts meet in the factor
// (t_j - t_i) / (t_i + t_j + beta t_i t_j). As at beta = 0, a line of the expansion takes two Pieri rules:
// spread the sources by their S_j, weigh each state by that factor and S_i, and gather.
//
// The halves in the series of GP cancel only at the end, which is why the arithmetic is modular.
#pragma once
#include <cmath>
#include <utility>

#include "products/k_theory/shape_chains.hpp"
#include "products/schedule/schedule.hpp"
#include "support/python_objects.hpp"
#include "support/residues.hpp"
#include "support/thread_pool.hpp"
#include "support/vectors.hpp"

namespace primed {

class KProduct {
public:
    using Series = std::vector<uint64_t>;

    // The start is a sum of states, each of which stands with beta to the boxes that it has beyond `base`.
    // The series are cut where the region ends.
    KProduct(const Region& region, const std::vector<std::vector<int>>& start, int base,
             const std::vector<int>& longest, int least_size, bool q_basis, int threads, Watch& watch)
        : q_basis_(q_basis),
          watch_(watch),
          pool_(watch),
          steps_(schedule(longest, base, watch)),
          base_(base),
          top_(region.degree),
          strip_(longest_strip(region)),
          width_(std::min(top_ - base - least_size + 1, 2 * strip_ + 1)),
          shapes_(checked(region), !q_basis, watch),
          threads_(std::clamp<std::size_t>(shapes_.size() * width_ / 100000, 1, threads)) {
        watch.charge(shapes_.size() * 8.0 * (width_ + results_held()) + 8.0 * (strip_ + 1) * top_);
        work_.resize(shapes_.size() * width_);
        is_live_.resize(shapes_.size());
        for (std::vector<int> shape : start) {
            const bool fits = int(shape.size()) <= shapes_.rows;
            shape.resize(shapes_.rows);
            start_.push_back(fits ? shapes_.number(shape.data()) : shapes_.size());
        }
    }

    // Choose the shape that acts. It has no more rows than `longest`, and no fewer boxes than `least_size`.
    // Return false if the region has no room for it.
    bool select(const std::vector<int>& parts) {
        parts_ = parts;
        const double used = watch_.used();
        steps_ = schedule(parts, base_, watch_);
        watch_.refund(watch_.used() - used);
        orders_ = top_ - steps_.back().degree + 1;
        return orders_ > 0;
    }

    // An upper bound on the bits of a coefficient, given the sizes of those of the start. All structure constants are
    // positive, so the product is at most that with GQ_m for each part m, and GQ_m is at most
    // A(u) / ((1 + u) u^(m - 1)) for any u > 0.
    double bits(const std::vector<double>& sizes) {
        std::vector<double> x = spread(sizes);
        double bits = 0;
        for (int part : parts_) {
            const double u = strip_ > 200 ? 1 : part / (part + 4.0);  // a power of u must not underflow
            bits -= std::log2(1 + u) + (part - 1) * std::log2(u);
            each_pass([&](const Chains& chains) {
                double largest = 0;
                watch_.tick(chains.states.size() + 1);
                for (std::size_t c = 0; c < chains.size(); ++c) {
                    double carry = 0;
                    for (uint32_t at = chains.starts[c]; at < chains.starts[c + 1]; ++at) {
                        double& value = x[chains.states[at]];
                        const double before = value;
                        largest = std::max(largest, value += carry);
                        carry = u * value + before;
                    }
                }
                if (largest < 1e200) return;
                for (double& value : x) value = value * 0x1p-300 + 0x1p-300;  // rounded up
                bits += 300;
            });
        }
        double largest = 1;
        for (std::size_t s = 0; s < x.size(); ++s)
            if (shapes_.degrees[s] >= steps_.back().degree) largest = std::max(largest, x[s]);
        return bits + std::log2(largest);
    }

    // Begin a sum of products modulo another number.
    void next_modulus(uint64_t odd) {
        watch_.charge(8.0 * shapes_.size());
        moduli_.push_back(odd);
        residues_.emplace_back(shapes_.size());
    }

    // Add `factor` times the product of the start, whose coefficients are `values`, with the selected shape.
    void add_product(const Series& values, uint64_t factor) {
        const Modulus modulus(moduli_.back());
        std::vector<Series> results(steps_.size());
        results[0] = spread(values);
        for (std::size_t n = 1; n < steps_.size(); ++n) {
            const Step& step = steps_[n];
            const int middle = step.degree - step.largest;
            each_state([&](std::size_t s, int) {
                if (std::exchange(is_live_[s], false)) std::fill_n(&work_[s * width_], width_, 0);
            });
            if (middle > base_) {
                set_windows(middle, 2 * strip_ - step.largest);
                for (Source source : step.sources)
                    if (steps_[source.step].degree < middle) load(results[source.step], source, middle, modulus);
                pieri(modulus);
                const Source last = step.sources.back();
                if (steps_[last.step].degree == middle) load(results[last.step], last, middle, modulus);
            } else {
                set_windows(base_, 0);
                each_state([&](std::size_t s, int degree) {
                    if (low_[degree] < high_[degree]) is_live_[s] = (work_[s * width_] = results[0][s]) != 0;
                });
            }
            weigh(step, middle, modulus);
            pieri(modulus);
            for (Source source : step.sources)
                if (steps_[source.step].last_use == int(n)) results[source.step] = Series();
            results[n].resize(shapes_.size());
            each_state([&](std::size_t s, int degree) {
                if (is_live_[s] && degree >= step.degree && low_[degree] < high_[degree])
                    results[n][s] = work_[s * width_];
            });
        }
        const uint64_t scaled = modulus.scaled(factor);
        each_state([&](std::size_t s, int) {
            const uint64_t term = modulus.reduce(static_cast<unsigned __int128>(results.back()[s]) * scaled);
            residues_.back()[s] = modulus.add(residues_.back()[s], term);
        });
    }

    // Return the dict from shapes to their coefficient, or to the tuple of its residues if it is too large for one.
    PyObject* terms() {
        std::vector<std::size_t> present;
        for (std::size_t s = 0; s < shapes_.size(); ++s)
            if (std::any_of(residues_.begin(), residues_.end(), [=](const Series& r) { return r[s]; }))
                present.push_back(s);
        watch_.foresee(present.size() * (term_bytes(shapes_.rows) + 50.0 * residues_.size()));
        Owned terms = own(PyDict_New());
        for (std::size_t s : present) {
            watch_.tick(32);
            Owned value;
            // A small number with all these residues is the coefficient, as that is small beside the product of the
            // moduli.
            auto nearest = [&](std::size_t i) {
                return int64_t(residues_[i][s] - (residues_[i][s] > moduli_[i] / 2 ? moduli_[i] : 0));
            };
            std::size_t agreeing = 1;
            while (agreeing < moduli_.size() && nearest(agreeing) == nearest(0)) ++agreeing;
            if (agreeing == moduli_.size()) {
                value = own(PyLong_FromLongLong(nearest(0)));
            } else {
                value = own(PyTuple_New(residues_.size()));
                for (std::size_t i = 0; i < residues_.size(); ++i)
                    PyTuple_SET_ITEM(value.get(), i, own(PyLong_FromUnsignedLongLong(residues_[i][s])).release());
            }
            Owned key = shape_tuple(&shapes_.parts[s * shapes_.rows], shapes_.rows);
            if (PyDict_SetItem(terms.get(), key.get(), value.get()) < 0) throw PythonError();
        }
        return terms.release();
    }

private:
    // A strip has at most one box on a diagonal, so GQ_m acts as 0 for any larger m.
    static int longest_strip(const Region& region) { return std::min(region.degree, region.start[0] + region.room[0]); }

    template <class Value>
    std::vector<Value> spread(const std::vector<Value>& values) const {
        std::vector<Value> x(shapes_.size() + 1);  // the last place takes the shapes that are no states
        for (std::size_t i = 0; i < start_.size(); ++i) x[start_[i]] = values.at(i);
        x.pop_back();
        return x;
    }

    // The most results of steps that are alive at once.
    double results_held() const {
        std::vector<int> freed(steps_.size());
        int held = 0, most = 0;
        for (std::size_t n = 0; n < steps_.size(); ++n) {
            most = std::max(most, ++held);
            if (n + 1 < steps_.size()) ++freed[steps_[n].last_use];
            held -= freed[n];
        }
        return most;
    }

    // Refuse, before anything is built, a region that will not fit with its result.
    const Region& checked(const Region& region) const {
        const double states = count_states(region, watch_);
        watch_.foresee(states *
                       (8.0 * (width_ + results_held()) + 14.0 * region.rows() + term_bytes(region.rows()) / 2));
        return region;
    }

    // In a state of degree d, the term in beta^k stands with u^(d - degree - k). Keep the powers from 0 down to -depth.
    void set_windows(int degree, int depth) {
        low_.resize(top_ + 1);
        high_.resize(top_ + 1);
        for (int d = 0; d <= top_; ++d) {
            low_[d] = std::max(0, d - degree);
            high_[d] = std::max(low_[d], std::min({orders_, d - degree + depth + 1, low_[d] + width_}));
        }
    }

    // The series of a part without its power of t, and over one more 1 + beta t, which turns A(u) into the
    // generating function of all GQ_m.
    Series series_of(int part, Modulus modulus) const {
        Series series(orders_);
        series[0] = 1;
        for (int other : parts_)
            if (other <= part) divide(series, modulus);
        if (!q_basis_)
            for (int k = 0; k < orders_; ++k)
                series[k] = modulus.halve(modulus.subtract(series[k], k ? series[k - 1] : 0));
        return series;
    }

    static void divide(Series& series, Modulus modulus) {
        for (std::size_t k = 1; k < series.size(); ++k) series[k] = modulus.subtract(series[k], series[k - 1]);
    }

    template <class Visit>
    void each_state(Visit visit) {
        const std::size_t piece = 1024;
        pool_.share((shapes_.size() + piece - 1) / piece, threads_, [&](std::size_t i, Pulse& pulse) {
            for (std::size_t s = i * piece; s < std::min(shapes_.size(), (i + 1) * piece); ++s) {
                pulse.tick(8 * width_);
                visit(s, shapes_.degrees[s]);
            }
        });
    }

    void load(const Series& values, Source source, int middle, Modulus modulus) {
        const int from = steps_[source.step].degree;
        // The part 0 that pads an odd number of parts is the border of the Pfaffian, where S_i stands alone. It takes
        // no Pieri rule: the factor of two parts is 1 at 1 / t_j = -beta / 2.
        Series series(orders_, 1);
        if (from < middle) series = series_of(middle - from, modulus);
        else
            for (int k = 1; k < orders_; ++k) series[k] = modulus.halve(modulus.subtract(0, series[k - 1]));
        for (uint64_t& c : series) c = modulus.scaled(source.factor < 0 ? modulus.subtract(0, c) : c);
        each_state([&](std::size_t s, int degree) {
            if (!values[s]) return;
            is_live_[s] = true;
            uint64_t* x = &work_[s * width_];
            for (int k = std::max(low_[degree], degree - from); k < high_[degree]; ++k) {
                const uint64_t term =
                    modulus.reduce(static_cast<unsigned __int128>(values[s]) * series[k - degree + from]);
                x[k - low_[degree]] = modulus.add(x[k - low_[degree]], term);
            }
        });
    }

    // A term at u^-b is multiplied by the series of the largest part, and by (-1)^b (2 + x) / (1 + x)^(b + 1) in
    // x = beta t, or by 1 / (1 + x) if b is 0.
    void weigh(const Step& step, int middle, Modulus modulus) {
        const int depth = middle > base_ ? std::max(strip_ - step.largest, 0) : 0;
        std::vector<Series> weights(depth + 1);
        Series power = series_of(step.largest, modulus);
        for (int b = 0; b <= depth; ++b) {
            watch_.tick(16 * orders_);
            Series before = power;
            if (middle > base_) divide(power, modulus);
            weights[b] = power;
            for (int k = 0; k < orders_; ++k) {
                const uint64_t c = b ? modulus.add(power[k], before[k]) : power[k];
                weights[b][k] = modulus.scaled(b % 2 ? modulus.subtract(0, c) : c);
            }
        }
        const std::vector<int> low = low_, high = high_;
        set_windows(step.degree, strip_);
        each_state([&](std::size_t s, int degree) {
            if (!is_live_[s]) return;
            uint64_t* x = &work_[s * width_];
            const int first = low[degree], end = std::min(high[degree], degree - middle + depth + 1);
            const int shift = first - low_[degree];  // not negative, so the new window can be written from its end
            const bool empty = std::all_of(x, x + std::max(end - first, 0), [](uint64_t c) { return !c; });
            const int size = empty ? 0 : high_[degree] - low_[degree];
            for (int i = size - 1; i >= 0; --i) {
                uint64_t total = 0;
                const int count = std::min(end - first, i - shift + 1);
                for (int j = 0; j < count;) {
                    unsigned __int128 sum = 0;
                    for (const int stop = std::min(count, j + 255); j < stop; ++j)
                        sum +=
                            static_cast<unsigned __int128>(x[j]) * weights[first + j - degree + middle][i - shift - j];
                    total = modulus.add(total, modulus.reduce(sum));
                }
                x[i] = total;
            }
            std::fill(x + size, x + width_, 0);
            is_live_[s] = size > 0;
        });
    }

    // The columns from the right, then the rows from the last.
    template <class Pass>
    void each_pass(Pass pass) {
        for (std::size_t i = shapes_.by_column.size(); i-- > 0;) pass(shapes_.by_column[i]);
        for (std::size_t i = shapes_.by_row.size(); i-- > 0;) pass(shapes_.by_row[i]);
    }

    void pieri(Modulus modulus) {
        each_pass([&](const Chains& chains) {
            const std::size_t threads = chains.states.size() * width_ < 20000 ? 1 : threads_;
            const std::size_t pieces = threads > 1 ? 4 * threads : 1, stride = width_ + 16;
            carries_.resize(2 * stride * pieces);
            pool_.share(pieces, threads, [&](std::size_t i, Pulse& pulse) {
                uint64_t* carries = &carries_[2 * stride * i];
                with_widest_vectors([&]() IN_VECTORS {
                    for (std::size_t c = chains.size() * i / pieces; c < chains.size() * (i + 1) / pieces; ++c) {
                        const uint32_t* first = &chains.states[chains.starts[c]];
                        const uint32_t* last = &chains.states[chains.starts[c + 1] - 1];
                        pulse.tick((last - first + 1) * (width_ + 8));
                        while (first < last && !is_live_[*first]) ++first;
                        if (first < last) follow(first, last, carries, carries + stride, modulus);
                    }
                });
            });
        });
    }

    // Apply (1 + beta e) / (1 - u e) along a chain: y = x + y_before + beta x_before.
    IN_VECTORS void follow(const uint32_t* state, const uint32_t* last, uint64_t* saved, uint64_t* spare,
                           const Modulus modulus) {
        const uint64_t *y_before = &work_[std::size_t(*state) * width_], *x_before = y_before;
        for (int degree = shapes_.degrees[*state] + 1; state++ < last; ++degree) {
            const int size = high_[degree] - low_[degree];
            const int size_before = high_[degree - 1] - low_[degree - 1], shift = low_[degree] - low_[degree - 1];
            uint64_t* x = &work_[std::size_t(*state) * width_];
            if (state < last) {
                __builtin_prefetch(&work_[std::size_t(state[1]) * width_]);
                std::copy_n(x, size, saved);
            }
            is_live_[*state] = true;
            add(x, y_before + shift, std::min(size, size_before - shift), modulus);
            add(x + 1 - shift, x_before, std::min(size - 1 + shift, size_before), modulus);
            y_before = x;
            x_before = saved;
            std::swap(saved, spare);
        }
    }

    IN_VECTORS static void add(uint64_t* __restrict to, const uint64_t* __restrict from, int size,
                               const Modulus modulus) {
        for (int i = 0; i < size; ++i) to[i] = modulus.add(to[i], from[i]);
    }

    std::vector<int> parts_;
    const bool q_basis_;
    Watch& watch_;
    ThreadPool pool_;
    std::vector<Step> steps_;
    const int base_, top_, strip_, width_;
    const ShapeChains shapes_;
    const std::size_t threads_;
    int orders_ = 0;
    std::vector<std::size_t> start_;
    Series work_, carries_, moduli_;
    std::vector<int> low_, high_;
    // A state that is not live has only zeros. The first steps reach few states.
    std::vector<char> is_live_;
    std::vector<Series> residues_;
};

}  // namespace primed
