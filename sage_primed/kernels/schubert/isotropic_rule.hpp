// The quantum Pieri rule of isotropic Grassmannians, whose further terms come from classical ones in the next rank.
//
// The clause for OG(n - 1, 2n), with its two parameters, was checked and not taken from a paper.
#pragma once
#include "schubert/isotropic_pieri.hpp"

namespace primed {

// All is at q = 1. Where there are two parameters, the power of a term is that of the second.
class IsotropicRule : public Rule {
public:
    IsotropicRule(char type, int m, int n, bool quantum, Watch& watch)
        : Rule(quantum && type == 'D' && n == m + 1 ? 2 * n + 2 : 1, watch),
          type_(type),
          m_(m),
          k_(n - m),
          top_(n + k_ - (type == 'D' ? 1 : 0)),
          quantum_(quantum),
          pieri_(type, k_, watch) {
        if (m < 1 || k_ < 1 || n > ClassicalPieri::MOST_RANK)
            throw std::invalid_argument("a kernel was given no space that it takes");
    }

    bool split(const Key& w, int& g, Key& v) override {
        if (w.empty()) return false;
        // Either end leaves only shapes that dominate this one, and fewer of them dominate its first rows. In type D,
        // a short last row may change the type.
        if (w.back() > k_ || type_ != 'D') {
            g = w.back();
            v.assign(w.begin(), w.end() - 1);
            return true;
        }
        g = w[0] == k_ && *std::min_element(w.begin(), w.end()) < 0 ? -k_ : w[0];
        v.assign(w.begin() + 1, w.end());
        return true;
    }

    // The factor that the recurrence takes apart into the fewest classes acts on the other.
    //
    // In the quantum ring of type C, either factor may first be traded for its product with Seidel's class. At q = 1
    // the square of that class is 1, so one more product with it makes up for a trade.
    PyObject* product(PyObject* left, PyObject* right) {
        std::vector<Sum> factors{read(left), read(right)};
        const bool may_trade = quantum_ && type_ == 'C';
        if (may_trade) {
            factors.push_back(times_seidel(factors[0]));
            factors.push_back(times_seidel(factors[1]));
        }
        const std::size_t acting = smallest_tree(factors);
        std::size_t start = 1 - acting % 2;
        // Pieri's rule is a little quicker on a short shape.
        if (may_trade && boxes(factors[start + 2]) < boxes(factors[start])) start += 2;
        const Sum terms = multiply(factors[acting], *this, *this, [&](const Key&) { return factors[start]; });
        const bool has_one_trade = (acting >= 2) != (start >= 2);
        return write(has_one_trade ? times_seidel(terms) : terms);
    }

private:
    // Some trees are far too large to walk, so all are walked up to a bound that doubles.
    std::size_t smallest_tree(const std::vector<Sum>& factors) {
        for (std::size_t most = 2;; most *= 2)
            for (std::size_t i = 0; i < factors.size(); ++i)
                if (tree_of(factors[i], most).nodes <= most) return i;
    }

    long boxes(const Sum& terms) const {
        long total = 0;
        for (const Term& term : terms)
            for (int part : key(term.id)) total += part;
        return total;
    }

    // Multiply by the class of (n, n - 1, ..., n - m + 1), at q = 1.
    //
    // A class is also a set of m of the numbers 1, ..., 2n, no two of which add up to 2n + 1: the dimensions in the
    // flag at which its Schubert conditions jump. The product adds n to each of them, modulo 2n.
    Sum times_seidel(Sum terms) {
        const int n = m_ + k_;
        for (Term& term : terms) {
            watch.tick(m_ * m_);
            Key la = key(term.id), jumps(m_);
            require_fit(la);
            la.resize(m_);
            for (int j = 0; j < m_; ++j) {
                int jump = top_ + 1 - la[j];
                for (int i = 0; i < j; ++i) jump += la[i] + la[j] <= 2 * k_ + j - i;
                jumps[j] = jump > n ? jump - n : jump + n;
            }
            std::sort(jumps.begin(), jumps.end());
            for (int j = 0; j < m_; ++j) {
                la[j] = top_ + 1 - jumps[j];
                for (int i = 0; i < j; ++i) la[j] += jumps[i] + jumps[j] > 2 * n + 1;
            }
            la.erase(std::remove(la.begin(), la.end(), 0), la.end());
            term.id = id(la);
        }
        return terms;
    }

    void require_fit(const Key& la) const {
        if (int(la.size()) > m_ || !std::is_sorted(la.rbegin(), la.rend()) ||
            (!la.empty() && (la[0] > top_ || la.back() < 1)))
            throw std::invalid_argument("a kernel was given a shape that does not fit its space");
    }

    template <class Iterator>
    void add(Sum& terms, Iterator first, Iterator last, int type, int twos, int power) {
        if (twos < 0 || twos > 62) throw std::logic_error("a coefficient of the Pieri rule is out of its range");
        shape_.assign(first, last);
        if (const auto place = std::find(shape_.rbegin(), shape_.rend(), k_); type == 2 && place != shape_.rend())
            *place = -k_;
        terms.push_back({id(shape_), power, int64_t(1) << twos});
    }

    Sum make_row(int g, int x) override {
        Key la = key(x);
        const int type = type_ != 'D'                            ? 0
                         : std::count(la.begin(), la.end(), -k_) ? 2
                                                                 : std::count(la.begin(), la.end(), k_) > 0;
        for (int& part : la) part = std::abs(part);
        require_fit(la);
        if (std::abs(g) > top_) throw std::invalid_argument("a kernel was given a shape that does not fit its space");
        Sum terms;
        const bool looks_further = quantum_ && powers == 1;
        const int wide = !looks_further ? 0 : type_ == 'C' ? top_ + 1 : 2 * k_ - (type_ == 'D');
        pieri_.run(la, type, g, m_ + looks_further, top_ + (quantum_ && type_ == 'C' ? 1 : 0), wide,
                   [&](const Key& nu, int nu_type, int twos) {
                       const int r = nu[0] - 2 * k_ + (type_ == 'D' ? 2 : 1);
                       if (int(nu.size()) <= m_ && nu[0] <= top_) add(terms, nu.begin(), nu.end(), nu_type, twos, 0);
                       else if (nu[0] > top_) add(terms, nu.begin() + 1, nu.end(), 0, twos - 1, 0);
                       else if (type_ != 'C' && r >= 1 && (r > m_ || nu[r] == 1))
                           add(terms, nu.begin() + 1, nu.begin() + r, (3 - nu_type) % 3, twos, 0);
                   });
        if (powers > 1 && int(la.size()) == m_) add_spinor_terms(terms, la, type, g);
        if (quantum_ && type_ != 'C' && !la.empty() && la[0] == top_)
            pieri_.run({la.begin() + 1, la.end()}, type, g, m_, top_, 0, [&](const Key& nu, int nu_type, int twos) {
                if (nu[0] == top_) add(terms, nu.begin() + 1, nu.end(), nu_type, twos, powers > 1);
            });
        return terms;
    }

    // With k = 1 in type D, the terms of degree 1 come from P_(p - 1) times P of the shape without its first column.
    void add_spinor_terms(Sum& terms, Key kappa, int type, int g) {
        for (int& part : kappa) --part;
        kappa.resize(m_ - std::count(kappa.begin(), kappa.end(), 0) + 1, 0);
        kappa.back() = 0;
        Key rho(kappa.size()), shape;
        const int special = std::abs(g) > 1 ? 0 : g > 0 ? 1 : 2;
        std::function<void(std::size_t, int, int)> grow = [&](std::size_t r, int left, int pieces) {
            watch.tick(4);
            if (r < kappa.size()) {
                const int top = r ? std::min(kappa[r - 1], rho[r - 1] - 1) : m_;
                for (rho[r] = kappa[r]; rho[r] <= std::min(top, kappa[r] + left); ++rho[r])
                    grow(r + 1, left - rho[r] + kappa[r],
                         pieces + (rho[r] > kappa[r] && !(r && rho[r] == kappa[r - 1])));
            } else if (!left) {
                shape.assign(rho[0], 1);
                for (std::size_t i = 1; i < rho.size() && rho[i]; ++i) shape[i - 1] += rho[i];
                for (int i = 1; i <= 2; ++i)
                    if (type != 3 - i && special != 3 - i)
                        add(terms, shape.begin(), shape.end(), 3 - i, std::max(pieces - 1, 0), i - 1);
            }
        };
        grow(0, std::abs(g) - 1, 0);
    }

    const char type_;
    const int m_, k_, top_;
    const bool quantum_;
    ClassicalPieri pieri_;
    Key shape_;
};

}  // namespace primed
