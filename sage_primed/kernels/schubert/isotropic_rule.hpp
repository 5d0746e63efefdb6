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
          top_(n + k_ - (type == 'D')),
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

    // The first factor acts, unless the second is much simpler.
    PyObject* product(PyObject* left, PyObject* right) {
        Sum acting = read(left), start = read(right);
        if (has_far_larger_tree(acting, start)) acting.swap(start);
        return write(multiply(acting, *this, *this, [&](const Key&) { return start; }));
    }

private:
    // The larger tree may be far too large to walk. The rows of the first are kept for the product, so it goes ahead.
    bool has_far_larger_tree(const Sum& first, const Sum& second) {
        for (std::size_t most = 64;; most *= 2) {
            if (tree_of(first, 4 * most).nodes <= 4 * most) return false;
            if (tree_of(second, most).nodes <= most) return true;
        }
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
        if (int(la.size()) > m_ || !std::is_sorted(la.rbegin(), la.rend()) ||
            (!la.empty() && (la[0] > top_ || !la.back())) || std::abs(g) > top_)
            throw std::invalid_argument("a kernel was given a shape that does not fit its space");
        Sum terms;
        const bool looks_further = quantum_ && powers == 1;
        const int wide = !looks_further ? 0 : type_ == 'C' ? top_ + 1 : 2 * k_ - (type_ == 'D');
        pieri_.run(la, type, g, m_ + looks_further, top_ + (quantum_ && type_ == 'C'), wide,
                   [&](const Key& nu, int nu_type, int twos) {
                       const int r = nu[0] - 2 * k_ + 1 + (type_ == 'D');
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
