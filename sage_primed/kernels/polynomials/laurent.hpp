// Laurent polynomials as sorted lists, with machine words for coefficients. What does not fit raises OverflowError.
//
// A monomial is one integer, whose signed digits are its exponents. So to multiply is to add, which keeps the order.
#pragma once
#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "support/watch.hpp"

namespace primed {

class Laurent {
public:
    // An exponent may use a half of the range of its digit, so that a sum of two cannot reach the next digit.
    explicit Laurent(int variables = 1) : variables_(variables), bits_(std::min(126 / std::max(variables, 1), 30)) {
        if (variables < 1 || bits_ < 4) throw std::overflow_error("too many variables");
        for (int j = 1; j <= variables; ++j) bias_ |= Monomial(1) << (bits_ * j - 2);
    }

    Laurent constant(int64_t c) const {
        Laurent f(*this, 1);
        if (c) f.terms_.push_back({0, c});
        return f;
    }

    int variables() const { return variables_; }
    std::size_t size() const { return terms_.size(); }
    int64_t coefficient(std::size_t i) const { return terms_[i].c; }

    int exponent(std::size_t i, int variable) const {
        const int least = -(1 << (bits_ - 2)), mask = (1 << bits_) - 1;
        return int((terms_[i].monomial + bias_) >> bits_ * variable & mask) + least;
    }

    // The i-th term has the i-th coefficient, and the i-th run of exponents.
    Laurent with_terms(const std::vector<int>& exponents, const std::vector<int64_t>& coefficients) const {
        Laurent f(variables_);
        for (std::size_t i = 0; i < coefficients.size(); ++i) {
            Monomial monomial = 0;
            for (int j = variables_; j--;) {
                const int e = exponents.at(i * variables_ + j);
                require(-(1 << (bits_ - 2)) <= e && e < 1 << (bits_ - 2));
                monomial = monomial * (1 << bits_) + e;
            }
            f.terms_.push_back({monomial, coefficients[i]});
        }
        std::sort(f.terms_.begin(), f.terms_.end(),
                  [](const Term& a, const Term& b) { return a.monomial < b.monomial; });
        return f;
    }

    // Add a multiple of another.
    Laurent plus(const Laurent& other, int64_t c) const { return plus(other, Term{0, c}); }

    Laurent times(const Laurent& other) const {
        if (size() > other.size()) return other.times(*this);
        Watch watch;
        Laurent f = size() ? times(other, 0, size(), watch) : *this;
        Monomial seen = 0;
        for (const Term& term : f.terms_) seen |= term.monomial + bias_;
        require(!(seen & 2 * bias_));
        return f;
    }

    Laurent half() const {
        Laurent f = *this;
        for (Term& term : f.terms_) {
            if (term.c % 2) throw std::logic_error("an odd coefficient cannot be halved");
            term.c /= 2;
        }
        return f;
    }

private:
    using Monomial = __int128;
    struct Term {
        Monomial monomial;
        int64_t c;
    };

    static void require(bool fits) {
        if (!fits) throw std::overflow_error("an exponent or a coefficient has passed its bound");
    }

    Laurent plus(const Laurent& other, const Term& factor) const {
        Laurent f(*this, size() + other.size());
        auto mine = terms_.begin();
        for (Term term : other.terms_) {
            term.monomial += factor.monomial;
            require(!__builtin_mul_overflow(term.c, factor.c, &term.c));
            while (mine != terms_.end() && mine->monomial < term.monomial) f.terms_.push_back(*mine++);
            if (mine != terms_.end() && mine->monomial == term.monomial)
                require(!__builtin_add_overflow(term.c, mine++->c, &term.c));
            if (term.c) f.terms_.push_back(term);
        }
        f.terms_.insert(f.terms_.end(), mine, terms_.end());
        return f;
    }

    // A run of the terms of this one, times the other.
    Laurent times(const Laurent& other, std::size_t first, std::size_t count, Watch& watch) const {
        if (count == 1) return Laurent(*this, 0).plus(other, terms_[first]);
        const Laurent low = times(other, first, count / 2, watch),
                      high = times(other, first + count / 2, count - count / 2, watch);
        watch.tick(low.size() + high.size());
        watch.foresee(3.0 * sizeof(Term) * (low.size() + high.size()));
        return low.plus(high, 1);
    }

    // 0, with room for some terms.
    Laurent(const Laurent& model, std::size_t room)
        : variables_(model.variables_), bits_(model.bits_), bias_(model.bias_) {
        terms_.reserve(room);
    }

    int variables_, bits_;
    Monomial bias_ = 0;  // makes every exponent a digit that is not negative
    std::vector<Term> terms_;
};

}  // namespace primed
