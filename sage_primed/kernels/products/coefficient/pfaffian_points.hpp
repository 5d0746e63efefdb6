// Two sets of points. Over either, a weighted sum of the values of a function is its coefficient of Q_mu.
//
// A set numbers its candidates, and says which are points. For a batch of them it gives q_0, ..., q_m, with
// m the first part of mu, and the weights. It may take several passes over its points modulo each prime, and the j of
// `weigh` counts all passes, prime by prime.
#pragma once
#include <vector>

#include "products/coefficient/skew_pfaffian.hpp"
#include "support/watch.hpp"

namespace primed {

// What one thread needs for a batch of points. The lanes past `count` repeat a point, with the weight 0.
struct Batch {
    Batch(std::size_t coordinates, std::size_t length) : coordinates(coordinates), q(length) {}

    uint64_t numbers[LANES];
    int count = 0;
    std::vector<Lanes> coordinates, q;
};

// Multiply a series q that starts with 1 by the (1 + x z) / (1 - x z), over some coordinates x.
IN_VECTORS inline void multiply_q(std::vector<Lanes>& q, const Lanes* coordinates, std::size_t count,
                                  const Field& field) {
    const Field copy = field;
    for (std::size_t r = 0; r < count; ++r) {
        // The old q_(k-1) plus the new one. It borrows the place of q_0, as clang would split a local into scalars.
        Lanes& __restrict carry = q[0];
        const Lanes x = coordinates[r];
        carry.fill(2);
        for (std::size_t k = 1; k < q.size(); ++k) {
            Lanes& __restrict value = q[k];
            for (int l = 0; l < LANES; ++l) {
                const double after = copy.reduce(value.v[l] + carry.v[l] * x.v[l]);
                carry.v[l] = value.v[l] + after;
                value.v[l] = after;
            }
        }
    }
    q[0].fill(1);
}

// Set q to that product alone.
IN_VECTORS inline void evaluate_q(std::vector<Lanes>& q, const Lanes* coordinates, std::size_t count,
                                  const Field& field) {
    for (Lanes& value : q) value.fill(0);
    multiply_q(q, coordinates, count, field);
}

// Localization on LG(m, 2m). The points are (+-1, +-z, ..., +-z^(m-1)) for z of order 2m, and q_k is e_k. The weight
// is Q of the parts that mu lacks, over the product of the x_i + x_j for i <= j. Multiplying a point by z changes no
// term, so one point of each orbit stands for all.
class SignPoints {
public:
    // The weight has Q of this shape, and is divided by a power of e_m.
    SignPoints(int m, const std::vector<int>& shape, int power, const std::vector<Field>& fields)
        : m_(m), power_(power), lacking_(shape) {
        for (const Field& field : fields) roots_.push_back(field.root_of_unity(2 * m));
    }

    struct Scratch : Batch {
        Lanes weights;
        std::vector<Lanes> x;
        SkewPfaffian dual;
    };

    Scratch batch() const { return {Batch(m_, m_ + 1), {}, std::vector<Lanes>(m_), {lacking_, {}}}; }
    std::size_t passes() const { return 1; }

    // A number has a bit for each minus sign. Every orbit has points whose last sign is plus.
    uint64_t candidates() const { return uint64_t(1) << (m_ - 1); }
    bool is_point(uint64_t signs) const { return orbit_size(signs); }

    void place(Scratch& batch) const {
        for (int l = 0; l < LANES; ++l) {
            const uint64_t signs = batch.numbers[std::min(l, batch.count - 1)];
            batch.weights.v[l] = l < batch.count ? orbit_size(signs) : 0;
            for (int i = 0; i < m_; ++i) batch.coordinates[i].v[l] = 1 - 2 * int(signs >> i & 1);
        }
    }

    IN_VECTORS void weigh(Scratch& batch, std::size_t j, const Field& field, Fraction& term) const {
        std::vector<Lanes>&x = batch.x, &q = batch.q;
        term.above = batch.weights;
        term.below.fill(1);
        q[0].fill(1);
        double power = 1;
        for (int i = 0; i < m_; ++i, power = field.reduce(power * roots_[j])) {
            for (int l = 0; l < LANES; ++l) x[i].v[l] = power * batch.coordinates[i].v[l];
            q[i + 1].fill(0);
            for (int k = i; k >= 0; --k) {
                Lanes sum;
                for (int l = 0; l < LANES; ++l) sum.v[l] = x[i].v[l] + x[k].v[l];
                field.scale(term.below, sum);
                field.add_product(q[k + 1], x[i], q[k]);
            }
        }
        for (int i = 0; i < power_; ++i) field.scale(term.below, q[m_]);
        batch.dual.multiply(term, q, field);
    }

private:
    // Or 0, unless this is the least number of its orbit.
    int orbit_size(uint64_t signs) const {
        uint64_t turned = signs;
        for (int size = 1;; ++size) {
            turned = (turned << 1 | (~turned >> (m_ - 1) & 1)) & ((uint64_t(1) << m_) - 1);
            if (turned <= signs) return turned == signs ? size : 0;
        }
    }

    const int m_, power_;
    const std::vector<int> lacking_;
    std::vector<double> roots_;
};

// The shapes inside one, numbered in lexicographic order. Each row adds a term of its own to the number.
class Subshapes {
public:
    explicit Subshapes(const std::vector<int>& outer) : outer_(outer), before_(outer.size()) {
        for (int r = outer.size() - 1; r >= 0; --r) {
            before_[r].assign(outer[r] + 2, 0);
            for (int part = 0; part <= outer[r]; ++part) {
                const bool is_last = r + 1 == int(outer.size());
                const double endings = is_last ? 1 : before_[r + 1][std::min(std::max(part, 1), outer[r + 1] + 1)];
                before_[r][part + 1] = std::min(before_[r][part] + endings, 1e100);
            }
        }
    }

    double count() const { return before_[0].back(); }

    bool may_grow(const std::vector<int>& shape, int r) const {
        return shape[r] < outer_[r] && (!r || shape[r] + 1 < shape[r - 1]);
    }

    // How much later the shape with one more box in this row comes.
    uint64_t stride(const std::vector<int>& shape, int r) const {
        return before_[r][shape[r] + 1] - before_[r][shape[r]];
    }

    void go_to(std::vector<int>& shape, double number) const {
        for (std::size_t r = 0; r < shape.size(); ++r) {
            shape[r] = std::upper_bound(before_[r].begin(), before_[r].end(), number) - before_[r].begin() - 1;
            number -= before_[r][shape[r]];
        }
    }

    // Go on from the shape of the lane before.
    void go_to_lane(std::vector<int>& shape, Batch& batch, int l) const {
        if (l >= batch.count) batch.numbers[l] = batch.numbers[l - 1];
        else if (l && batch.numbers[l] == batch.numbers[l - 1] + 1) next(shape);
        else go_to(shape, batch.numbers[l]);
    }

    void next(std::vector<int>& shape) const {
        int r = shape.size() - 1;
        for (; r >= 0 && !may_grow(shape, r); --r) shape[r] = 0;
        if (r >= 0) ++shape[r];
    }

    void previous(std::vector<int>& shape) const {
        std::size_t r = shape.size() - std::count(shape.begin(), shape.end(), 0);
        if (!r) return;
        for (--shape[r - 1]; r < shape.size(); ++r) shape[r] = std::clamp(shape[r - 1] - 1, 0, outer_[r]);
    }

private:
    const std::vector<int> outer_;
    std::vector<std::vector<double>> before_;
};

// Newton's interpolation for Ivanov's factorial P-functions. The points are the shapes kappa inside mu, and q is
// the product of the (1 + kappa_i z) / (1 - kappa_i z). With g the number of standard tableaux, the weight is
// +-(g^kappa / |kappa|!) (g^(mu/kappa) / |mu/kappa|!) over 2 to the number of rows of mu.
class ShapePoints {
public:
    ShapePoints(const std::vector<int>& mu, const std::vector<Field>& fields, Watch& watch)
        : mu_(mu), shapes_(mu), primes_(fields.size()), size_(std::accumulate(mu.begin(), mu.end(), 0)) {
        watch.charge(8.0 * primes_ * (shapes_.count() + size_ + 1));
        count_tableaux(fields, watch);
        for (const Field& field : fields) by_size_.push_back(weights_by_size(field));
    }

    struct Scratch : Batch {
        std::vector<int> shape;
    };

    Scratch batch() const { return {Batch(mu_.size() + 1, mu_[0] + 1), std::vector<int>(mu_.size())}; }
    std::size_t passes() const { return 1; }
    uint64_t candidates() const { return shapes_.count(); }
    bool is_point(uint64_t) const { return true; }

    // The last coordinate is the size.
    void place(Scratch& batch) const {
        for (int l = 0; l < LANES; ++l) {
            shapes_.go_to_lane(batch.shape, batch, l);
            for (std::size_t r = 0; r < mu_.size(); ++r) batch.coordinates[r].v[l] = batch.shape[r];
            batch.coordinates.back().v[l] = std::accumulate(batch.shape.begin(), batch.shape.end(), 0);
        }
    }

    IN_VECTORS void weigh(Scratch& batch, std::size_t j, const Field& field, Fraction& term) const {
        Lanes below, above;
        for (int l = 0; l < LANES; ++l) {
            below.v[l] = below_[batch.numbers[l] * primes_ + j];
            above.v[l] = above_[batch.numbers[l] * primes_ + j];
            term.above.v[l] = l < batch.count ? by_size_[j][int(batch.coordinates.back().v[l])] : 0;
        }
        field.scale(term.above, below);
        field.scale(term.above, above);
        term.below.fill(1);
        evaluate_q(batch.q, batch.coordinates.data(), mu_.size(), field);
    }

private:
    // One pass up and one down, over the pairs of shapes that differ by a box.
    void count_tableaux(const std::vector<Field>& fields, Watch& watch) {
        const uint64_t count = candidates();
        std::vector<uint32_t> primes;
        for (const Field& field : fields) primes.push_back(field.prime());
        below_.resize(count * primes_);
        above_.resize(count * primes_);
        std::fill_n(below_.begin(), primes_, 1);
        std::fill_n(above_.end() - primes_, primes_, 1);
        auto add = [&](std::vector<uint32_t>& table, uint64_t to, uint64_t from) {
            for (std::size_t j = 0; j < primes_; ++j) {
                const uint32_t sum = table[to * primes_ + j] + table[from * primes_ + j];
                table[to * primes_ + j] = std::min(sum, sum - primes[j]);
            }
        };
        std::vector<int> rising(mu_.size()), falling(mu_);
        for (uint64_t up = 0, down = count - 1; up < count; ++up, --down) {
            watch.tick(mu_.size() * primes_);
            for (int r = 0; r < int(mu_.size()); ++r) {
                if (shapes_.may_grow(rising, r)) add(below_, up + shapes_.stride(rising, r), up);
                if (shapes_.may_grow(falling, r)) add(above_, down, down + shapes_.stride(falling, r));
            }
            shapes_.next(rising);
            shapes_.previous(falling);
        }
    }

    std::vector<double> weights_by_size(const Field& field) const {
        double factorial = 1;
        for (int n = 1; n <= size_; ++n) factorial = field.reduce(factorial * n);
        std::vector<double> inverses(size_ + 1), weights(size_ + 1);
        inverses[size_] = field.inverse(factorial);
        for (int n = size_; n > 0; --n) inverses[n - 1] = field.reduce(inverses[n] * n);
        const double twos = field.reduce(field.invert(power_modulo(2, mu_.size(), field.prime())));
        for (int n = 0; n <= size_; ++n)
            weights[n] =
                field.reduce(field.reduce(inverses[n] * inverses[size_ - n]) * ((size_ - n) % 2 ? -twos : twos));
        return weights;
    }

    const std::vector<int> mu_;
    const Subshapes shapes_;
    const std::size_t primes_;
    const int size_;
    std::vector<uint32_t> below_, above_;  // g^kappa and g^(mu/kappa), for each shape and prime
    std::vector<std::vector<double>> by_size_;
};

}  // namespace primed
