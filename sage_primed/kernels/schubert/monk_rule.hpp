// Monk's rule for the Schubert polynomials of types B, C and D, after Chevalley and Billey.
//
// A class is a signed permutation without its last fixed points, and the operator r multiplies by z_(r + 1). A class
// with no descent is a Q-function in type C, and a P-function in types B and D.
#pragma once
#include <algorithm>

#include "schubert/recurrence.hpp"

namespace primed {

class MonkRule : public Rule {
public:
    // With a rank of 0 there is no bound, and the classes are polynomials.
    MonkRule(char type, int rank, Watch& watch) : Rule(1, watch), type_(type), rank_(rank) {}

    bool split(const Key& w, int& g, Key& v) override {
        for (g = int(w.size()) - 2; g >= 0 && w[g] < w[g + 1];) --g;
        if (g < 0) return false;
        int s = w.size() - 1;
        while (w[s] > w[g]) --s;
        v = w;
        std::swap(v[g], v[s]);
        trim(v);
        return true;
    }

    // `leaves(la, mu)` lists the product of two classes without descents, which are given as shapes.
    PyObject* product(PyObject* left, PyObject* right, PyObject* leaves) {
        Sum outer = read(left), inner = read(right);
        if (tree_of(inner).leaves < tree_of(outer).leaves) outer.swap(inner);
        return write(multiply(outer, *this, *this, [&](const Key& first) {
            return multiply(inner, *this, *this, [&](const Key& second) {
                const Owned la = shape(first), mu = shape(second);
                return read(own(into_python([&] {
                                return PyObject_CallFunctionObjArgs(leaves, la.get(), mu.get(), nullptr);
                            })).get());
            });
        }));
    }

    // The same in a finite rank, where only the tree of the first factor is walked. `power_sums(la)` lists a class
    // without descents in the power sums of the variables.
    PyObject* product_by_variables(PyObject* left, PyObject* right, PyObject* power_sums) {
        const Sum start = read(right);
        Accumulator total(*this), sum(*this), power(*this);
        return write(multiply(read(left), *this, *this, [&](const Key& w) {
            const Owned la = shape(w),
                        terms = own(into_python([&] { return PyObject_CallOneArg(power_sums, la.get()); }));
            for (const Term& term : read(terms.get())) {
                Sum product = start;
                for (int k : key(term.id)) {
                    for (int r = 0; r < rank_; ++r) {
                        power.add(product, 1);
                        for (int i = 0; i < k; ++i) power.add_image(r, power.take());
                        sum.add(power.take(), 1);
                    }
                    product = sum.take();
                }
                total.add(product, term.c);
            }
            return total.take();
        }));
    }

    bool has_more_nodes(PyObject* terms, std::size_t most) { return tree_of(read(terms), most).nodes > most; }

    PyObject* times_variable(PyObject* terms, int r) {
        Accumulator total(*this);
        total.add_image(r, read(terms));
        return write(total.take());
    }

    // The key of a monomial is the exponents of so many variables, and then a shape.
    PyObject* polynomial(PyObject* terms, int variables) {
        struct Monomials : Rule {
            using Rule::Rule;
            Sum make_row(int g, int x) override {
                Key monomial = key(x);
                ++monomial.at(g);
                return {{id(monomial), 0, 1}};
            }
        } monomials(1, watch);
        return monomials.write(multiply(read(terms), *this, monomials, [&](const Key& w) {
            Key monomial(variables);
            for (int part : parts(w)) monomial.push_back(part);
            return Sum{{monomials.id(monomial), 0, 1}};
        }));
    }

private:
    static void trim(Key& w) {
        while (!w.empty() && w.back() == int(w.size())) w.pop_back();
    }

    Key parts(const Key& w) const {
        Key found;
        for (int value : w)
            if (const int part = type_ == 'D' ? -value - 1 : -value; part > 0) found.push_back(part);
        return found;
    }

    Owned shape(const Key& w) const {
        const Key found = parts(w);
        return shape_tuple(found.data(), found.size());
    }

    // Whether to swap the places i <= j and negate both values adds 1 to the length.
    bool is_signed_cover(const Key& w, int i, int j) const {
        const int x = w[i], y = w[j];
        if (x + y <= 0 || (type_ == 'D' ? i == j : i < j && x * y > 0)) return false;
        for (int p = 0; p < j; ++p)
            if (p != i && ((p < i && -y < w[p] && w[p] < x) || (-y < -w[p] && -w[p] < x))) return false;
        return true;
    }

    Sum make_row(int r, int x) override {
        Key w = key(x), moved;
        const int size = std::max<int>(w.size(), r + 1) + 1;
        Sum terms;
        if (rank_ && r >= rank_) return terms;
        terms.reserve(8);
        while (int(w.size()) < (rank_ ? std::min(size, rank_) : size)) w.push_back(w.size() + 1);
        auto add = [&](int i, int j, int sign, int c) {
            moved = w;
            moved[i] = sign * w[j];
            moved[j] = sign * w[i];
            trim(moved);
            terms.push_back({id(moved), 0, c});
        };
        for (int other = 0; other < int(w.size()); ++other) {
            const int i = std::min(r, other), j = std::max(r, other);
            watch.tick(4 * w.size());
            if (w[i] < w[j] && std::none_of(&w[i], &w[j], [&](int value) { return w[i] < value && value < w[j]; }))
                add(i, j, 1, other > r ? 1 : -1);
            if (is_signed_cover(w, i, j)) add(i, j, -1, i == j && type_ == 'B' ? -2 : -1);
        }
        return terms;
    }

    const char type_;
    const int rank_;
};

}  // namespace primed
