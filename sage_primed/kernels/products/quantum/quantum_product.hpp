// Quantum products on LG(n, 2n) and OG(n + 1, 2n + 2) at q = 1, on the schedule of schedule.hpp, modulo three numbers
// at once.
//
// After Kresch and Tamvakis, the Pfaffian is the classical one, and only the Pieri rule changes. It adds the
// two strips of dense_product.hpp, here a diagonal at a time, to sums that are kept sparsely. Then
//
// - on LG, a shape (n + 1, nu) turns into q nu, in a basis scaled so that no half appears;
// - on OG, a shape (n, kappa) also acts as kappa, and each (n, nu) that comes of it turns into q nu.
#pragma once
#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

#include "products/schedule/schedule.hpp"
#include "support/interner.hpp"
#include "support/python_objects.hpp"
#include "support/residues.hpp"

namespace primed {

// To find the terms costs far more than to add them, so each carries several residues.
class ThreeModuli {
public:
    using Value = std::array<uint64_t, 3>;

    explicit ThreeModuli(const std::vector<uint64_t>& odd)
        : each_{Modulus(odd.at(0)), Modulus(odd.at(1)), Modulus(odd.at(2))} {}

    Value add(Value a, const Value& b) const {
        for (int i = 0; i < 3; ++i) a[i] = each_[i].add(a[i], b[i]);
        return a;
    }

    // The factor is 1, 2, -1 or -2.
    Value times(Value a, int factor) const {
        if (std::abs(factor) == 2) a = add(a, a);
        for (int i = 0; i < 3 && factor < 0; ++i) a[i] = each_[i].subtract(0, a[i]);
        return a;
    }

    Value quarter(Value a) const {
        for (int i = 0; i < 3; ++i) a[i] = each_[i].halve(each_[i].halve(a[i]));
        return a;
    }

private:
    const Modulus each_[3];
};

class QuantumProduct {
public:
    QuantumProduct(int n, bool lagrangian, const std::vector<uint64_t>& odd, Watch& watch)
        : n_(n), top_(lagrangian ? n + 1 : n), lagrangian_(lagrangian), moduli_(odd), watch_(watch), waiting_(top_) {}

    // Return the dict of the triples of residues of P_parts times a homogeneous sum, given by three residues a shape.
    PyObject* multiply(const std::vector<std::vector<int>>& shapes, const std::vector<uint64_t>& values,
                       const std::vector<int>& parts) {
        const std::vector<Step> steps = schedule(parts, 0, watch_);
        std::vector<Sum> results(steps.size());
        for (std::size_t i = 0; i < shapes.size(); ++i)
            results[0].push_back({state(shapes[i], 0), {values.at(3 * i), values.at(3 * i + 1), values.at(3 * i + 2)}});
        for (std::size_t i = 1; i < steps.size(); ++i) {
            const Step& step = steps[i];
            const int middle = step.degree - step.largest;
            Sum sum;
            for (Source source : step.sources) {
                for (Term term : results[source.step])
                    sum.push_back({term.state, moduli_.times(term.value, source.factor)});
                if (steps[source.step].last_use == int(i)) results[source.step] = Sum();
            }
            sum = pieri(sum, step.degree - top_, middle);
            for (Term& term : sum)
                term.value = moduli_.times(term.value, spread_weight(middle - states_[term.state].degree));
            results[i] = pieri(sum, step.degree, step.degree);
            for (Term& term : results[i]) term.value = moduli_.quarter(term.value);
            watch_.charge(sizeof(Term) * results[i].size());
        }
        Owned terms = own(PyDict_New());
        for (Term term : results.back()) {
            const std::vector<int> nu = parts_of(term.state);
            watch_.charge(term_bytes(nu.size()));
            Owned key = shape_tuple(nu.data(), nu.size()), value = own(PyTuple_New(3));
            for (int i = 0; i < 3; ++i)
                PyTuple_SET_ITEM(value.get(), i, own(PyLong_FromUnsignedLongLong(term.value[i])).release());
            if (PyDict_SetItem(terms.get(), key.get(), value.get()) < 0) throw PythonError();
        }
        return terms.release();
    }

private:
    struct Term {
        int state;
        ThreeModuli::Value value;
    };
    using Sum = std::vector<Term>;

    // The box that turns the part `diagonal` into the next one, and the state that it leads to once that is known.
    struct Box {
        int diagonal, target;
    };

    // A shape with a degree, which tells the power of q.
    struct State {
        int degree, first_part;
        uint32_t first_box, end_box;
        int other = -1;  // with the first part taken off
        bool listed = false;
        ThreeModuli::Value value{};
    };

    std::vector<int> parts_of(int number) const {
        std::vector<int> parts((names_.end(number) - names_.begin(number)) / sizeof(int) - 1);
        if (!parts.empty()) std::memcpy(parts.data(), names_.begin(number) + sizeof(int), parts.size() * sizeof(int));
        return parts;
    }

    int state(const std::vector<int>& parts, int degree) {
        key_.assign(reinterpret_cast<const char*>(&degree), sizeof(int));
        if (!parts.empty()) key_.append(reinterpret_cast<const char*>(parts.data()), parts.size() * sizeof(int));
        const int number = names_.number(key_, names_.prepare(key_), watch_);
        if (number == int(states_.size())) {
            watch_.charge(2 * (sizeof(State) + sizeof(Box) * (parts.size() + 1)) + 64);
            const uint32_t first = boxes_.size();
            for (std::size_t i = 0; i <= parts.size(); ++i) {
                const int part = i < parts.size() ? parts[i] : 0;
                if (part + 1 < (i ? parts[i - 1] : top_ + 1)) boxes_.push_back({part, -1});
            }
            states_.push_back({degree, parts.empty() ? 0 : parts[0], first, uint32_t(boxes_.size())});
        }
        return number;
    }

    int grown(int number, uint32_t box) {
        if (boxes_[box].target < 0) {
            std::vector<int> parts = parts_of(number);
            parts.push_back(0);
            ++*std::find(parts.begin(), parts.end(), boxes_[box].diagonal);
            if (!parts.back()) parts.pop_back();
            const int target = state(parts, states_[number].degree + 1);
            boxes_[box].target = target;
        }
        return boxes_[box].target;
    }

    int without_first_part(int number) {
        if (states_[number].other < 0) {
            const std::vector<int> parts = parts_of(number);
            const int other = state(std::vector<int>(parts.begin() + 1, parts.end()), states_[number].degree);
            states_[number].other = other;
        }
        return states_[number].other;
    }

    // Add to the sum under way, and tell if the state is new to it.
    bool add(int number, const ThreeModuli::Value value) {
        State& at = states_[number];
        at.value = moduli_.add(at.value, value);
        if (at.listed) return false;
        listed_.push_back(number);
        return at.listed = true;
    }

    Sum collect(int least) {
        Sum sum;
        for (int number : listed_) {
            State& at = states_[number];
            if ((at.value[0] | at.value[1] | at.value[2]) && at.degree >= least) sum.push_back({number, at.value});
            at.value = {};
            at.listed = false;
        }
        listed_.clear();
        return sum;
    }

    // The classical rule. A vertical strip takes the diagonals in falling order, and a horizontal one in rising order.
    Sum strips(const Sum& sum, int least, int most) {
        for (Term term : sum) add(term.state, term.value);
        for (int sign : {-1, 1}) {
            auto pass_of = [&](uint32_t box) {
                return sign < 0 ? top_ - 1 - boxes_[box].diagonal : boxes_[box].diagonal;
            };
            auto enter = [&](int number, int after) {
                if (states_[number].degree >= most) return;
                for (uint32_t box = states_[number].first_box; box < states_[number].end_box; ++box)
                    if (pass_of(box) > after) waiting_[pass_of(box)].push_back({number, box});
            };
            for (int number : listed_) enter(number, -1);
            for (int pass = 0; pass < top_; waiting_[pass++].clear())
                for (auto [number, box] : waiting_[pass]) {
                    watch_.tick(16);
                    const int target = grown(number, box);
                    if (add(target, states_[number].value)) enter(target, pass);
                }
        }
        return collect(least);
    }

    // Apply q_0 + q_1 + ..., and keep the degrees from `least` to `most`.
    Sum pieri(const Sum& sum, int least, int most) {
        const Sum classical = strips(sum, least, most);
        Sum folded;
        if (!lagrangian_) {
            for (Term term : sum)
                if (states_[term.state].first_part == n_)
                    folded.push_back({without_first_part(term.state), term.value});
            folded = strips(folded, least, most);
        }
        for (Term term : folded)
            if (states_[term.state].first_part == n_) add(without_first_part(term.state), term.value);
        for (Term term : classical)
            add(states_[term.state].first_part > n_ ? without_first_part(term.state) : term.state, term.value);
        return collect(least);
    }

    const int n_, top_;
    const bool lagrangian_;
    const ThreeModuli moduli_;
    Watch& watch_;
    std::vector<std::vector<std::pair<int, uint32_t>>> waiting_;  // for each pass, the states with a box there
    Interner names_;
    std::vector<State> states_;
    std::vector<Box> boxes_;
    std::vector<int> listed_;
    std::string key_;
};

}  // namespace primed
