// Multiplication in any ring with a rule of Pieri's or Monk's kind.
//
// The rule splits a class w into an operator g and a class v, so that g v = w + the sum of some c x. Hence
//
//     w F = g (v F) - the sum of the c (x F),
//
// which ends at classes that do not split. Each w F is kept, and so is each row g x.
#pragma once
#include <algorithm>
#include <cstdint>
#include <cstring>
#include <functional>
#include <stdexcept>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "support/exact.hpp"
#include "support/interner.hpp"

namespace primed {

using Key = std::vector<int>;

// A numbered class, the power of a parameter that degrees do not tell, and a coefficient.
struct Term {
    int id, power;
    Exact c;
};
using Sum = std::vector<Term>;

// Numbers the classes, and keeps the rows.
class Rule {
public:
    // Every power is below `powers`.
    Rule(int powers, Watch& watch) : powers(powers), watch(watch) {}
    virtual ~Rule() = default;

    const int powers;
    Watch& watch;

    int id(const Key& key) {
        bytes_.resize(2 * key.size());
        for (std::size_t i = 0; i < key.size(); ++i) {
            const int16_t entry = key[i];
            if (entry != key[i]) throw std::invalid_argument("a kernel was given an entry that it cannot hold");
            std::memcpy(&bytes_[2 * i], &entry, 2);
        }
        return ids_.number(bytes_, ids_.prepare(bytes_), watch);
    }

    Key key(int id) const {
        Key key((ids_.end(id) - ids_.begin(id)) / 2);
        for (std::size_t i = 0; i < key.size(); ++i) {
            int16_t entry;
            std::memcpy(&entry, ids_.begin(id) + 2 * i, 2);
            key[i] = entry;
        }
        return key;
    }

    const Sum& row(int g, int x) {
        const uint64_t name = uint64_t(uint32_t(g)) << 32 | x;
        if (const auto found = rows_.find(name); found != rows_.end()) return found->second;
        Sum terms = make_row(g, x);
        watch.charge(160 + sizeof(Term) * terms.capacity());
        return rows_[name] = std::move(terms);
    }

    // Set g and v, or return false.
    virtual bool split(const Key&, int&, Key&) { return false; }
    // The inverse of the coefficient of w in g v.
    virtual Exact inverse(const Exact& c) {
        if (!c.is(1)) throw std::logic_error("a class does not occur once in the product that it splits into");
        return c;
    }

    struct Tree {
        std::size_t nodes, leaves;
    };

    // Count the classes that the recurrence takes a sum apart into, and stop once there are more than `most`.
    Tree tree_of(const Sum& terms, std::size_t most = SIZE_MAX) {
        std::unordered_set<int> seen;
        std::vector<int> waiting;
        std::size_t leaves = 0;
        auto visit = [&](int w) {
            if (seen.insert(w).second) waiting.push_back(w);
        };
        for (const Term& term : terms) visit(term.id);
        while (!waiting.empty() && seen.size() <= most) {
            const Key w = key(waiting.back());
            waiting.pop_back();
            Key v;
            if (int g; split(w, g, v)) {
                visit(id(v));
                for (const Term& term : row(g, id(v))) visit(term.id);
            } else {
                ++leaves;
            }
        }
        return {seen.size(), leaves};
    }

    // From a list of triples of a key, a power and a coefficient.
    Sum read(PyObject* terms) {
        Sum sum;
        Key key;
        for (Py_ssize_t i = 0; i < PyList_Size(terms); ++i) {
            PyObject *entries, *c;
            int power;
            if (!PyArg_ParseTuple(PyList_GET_ITEM(terms, i), "O!iO", &PyTuple_Type, &entries, &power, &c))
                throw PythonError();
            key.resize(PyTuple_GET_SIZE(entries));
            for (std::size_t j = 0; j < key.size(); ++j) key[j] = PyLong_AsLong(PyTuple_GET_ITEM(entries, j));
            if (PyErr_Occurred()) throw PythonError();
            watch.tick(16);
            sum.push_back({id(key), power, Exact::of(c)});
        }
        return sum;
    }

    // To such a list.
    PyObject* write(const Sum& sum) {
        Owned terms = own(PyList_New(0));
        for (const Term& term : sum) {
            const Key entries = key(term.id);
            watch.tick(32);
            watch.charge(2 * term_bytes(entries.size()));
            const Owned tuple = own(PyTuple_New(entries.size()));
            for (std::size_t j = 0; j < entries.size(); ++j)
                PyTuple_SET_ITEM(tuple.get(), j, own(PyLong_FromLong(entries[j])).release());
            if (PyList_Append(terms.get(),
                              own(Py_BuildValue("OiO", tuple.get(), term.power, term.c.object().get())).get()))
                throw PythonError();
        }
        return terms.release();
    }

    // What a coefficient takes beyond its place in a term.
    virtual double bytes(const Exact& c) { return c.is_small() ? 0 : 60; }

protected:
    virtual Sum make_row(int g, int x) = 0;

private:
    Interner ids_;
    std::string bytes_;
    std::unordered_map<uint64_t, Sum> rows_;
};

// A sum under way.
class Accumulator {
public:
    explicit Accumulator(Rule& rule) : rule_(rule) {}
    ~Accumulator() { rule_.watch.refund(4.0 * places_.size()); }

    void add(const Sum& terms, const Exact& c, int power = 0) {
        rule_.watch.tick(terms.size() * (c.is_small() ? 1 : 200) + 1);
        for (const Term& term : terms) {
            if (term.power + power >= rule_.powers) throw std::logic_error("a power has passed its bound");
            const std::size_t at = std::size_t(term.id) * rule_.powers + term.power + power;
            if (at >= places_.size()) {
                rule_.watch.charge(4.0 * (2 * at + 1 - places_.size()));
                places_.resize(2 * at + 1, -1);
            }
            if (places_[at] < 0) {
                places_[at] = terms_.size();
                terms_.push_back({term.id, term.power + power, 0});
            }
            terms_[places_[at]].c.add_product(term.c, c);
        }
    }

    void add_image(int g, const Sum& terms) {
        for (const Term& term : terms) add(rule_.row(g, term.id), term.c, term.power);
    }

    // Return the sum times a factor, and start again.
    Sum take(const Exact& factor = 1) {
        Sum sum;
        sum.reserve(std::count_if(terms_.begin(), terms_.end(), [](const Term& term) { return bool(term.c); }));
        for (Term& term : terms_) {
            places_[std::size_t(term.id) * rule_.powers + term.power] = -1;
            if (term.c) sum.push_back({term.id, term.power, factor.is(1) ? std::move(term.c) : term.c * factor});
        }
        terms_.clear();
        return sum;
    }

private:
    Rule& rule_;
    std::vector<int> places_;
    Sum terms_;
};

// Return the sum of the c (w F) over the terms of `factor`. Its classes are those of `rule`, the operators act on the
// classes of `target`, and `leaf` gives w F for a w that does not split.
inline Sum multiply(const Sum& factor, Rule& rule, Rule& target, const std::function<Sum(const Key&)>& leaf) {
    std::unordered_map<int, Sum> known;
    std::vector<int> waiting;
    Accumulator total(target);
    double held = 0;
    for (const Term& term : factor) waiting.push_back(term.id);
    while (!waiting.empty()) {
        const int w = waiting.back();
        rule.watch.tick(16);
        if (known.count(w)) {
            waiting.pop_back();
            continue;
        }
        const Key key = rule.key(w);
        Key lower;
        Sum product;
        if (int g; rule.split(key, g, lower)) {
            const int v = rule.id(lower);
            const Sum& row = rule.row(g, v);
            const std::size_t before = waiting.size();
            Exact lead;
            if (!known.count(v)) waiting.push_back(v);
            for (const Term& x : row)
                if (x.id != w && !known.count(x.id)) waiting.push_back(x.id);
            rule.watch.foresee(8.0 * waiting.size());
            if (waiting.size() > before) continue;
            total.add_image(g, known[v]);
            for (const Term& x : row)
                if (x.id == w) lead.add_product(x.c, 1);
                else total.add(known[x.id], x.c * -1, x.power);
            product = total.take(rule.inverse(lead));
        } else {
            product = leaf(key);
        }
        double bytes = 160 + sizeof(Term) * product.capacity();
        for (const Term& term : product) bytes += target.bytes(term.c);
        rule.watch.charge(bytes);
        held += bytes;
        known[w] = std::move(product);
    }
    for (const Term& term : factor) total.add(known[term.id], term.c, term.power);
    rule.watch.refund(held);
    return total.take();
}

}  // namespace primed
