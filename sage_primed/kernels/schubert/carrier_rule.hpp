// One Pieri rule for all rings of LG and OG. docs/pieri_rule.rst states it, with the evidence for it.
//
// Both carriers are followed at once, from site 1 up, in a search through the shapes of the result. The weight of a
// site is divided by its x_j, and expanded at u = infinity in the inverse s of a variable. A long move then costs a
// high power of s, so the first k coefficients give the first k special classes, and need no distant site.
//
// A capital letter stands for s times a linear function of the rule. The variable is u, except in equivariant K-theory:
// there it is z, in which every weight has monomials for coefficients.
#pragma once
#include <array>
#include <memory>
#include <numeric>

#include "schubert/recurrence.hpp"
#include "schubert/series.hpp"

namespace primed {

// The operator k multiplies by the special class S[k]. The power of a term is that of q.
class CarrierRule : public Rule {
public:
    // `scalars` has the methods weight(site), inverse(c), half(c) and bytes(c). No factor that acts has more `rows`.
    CarrierRule(int n, bool lagrangian, bool k_theory, bool torus, bool quantum, int rows, PyObject* scalars, Watch& watch)
        : Rule(quantum ? 2 * rows + 2 : 1, watch), n_(n), offset_(!lagrangian), k_theory_(k_theory), torus_(torus),
          scalars_(scalars), total_(*this) {
        if (!k_theory) Z_ = {0, 1}, U_ = {1}, V_ = {0, 2};
        else if (!torus) Z_ = {-1, 1, -1}, U_ = {1}, V_ = {-1, 2, -1};
        else Z_ = {1}, U_ = {-1, 1, -1}, V_ = {1, 1, 1};
    }

    bool split(const Key& w, int& g, Key& v) override {
        if (w.empty()) return false;
        g = w[0];
        v.assign(w.begin() + 1, w.end());
        return true;
    }

    Exact inverse(const Exact& c) override { return c.is(1) ? c : ask("inverse", c); }
    double bytes(const Exact& c) override { return c.is_small() ? 0 : PyLong_AsDouble(ask("bytes", c).object().get()); }

    // The first factor acts.
    PyObject* product(PyObject* left, PyObject* right) {
        const Sum start = read(right), factor = read(left);
        for (const Term& term : factor) {  // the recurrence will ask for the row of as many boxes
            const Key shape = key(term.id);
            most_ = std::max(most_, std::min(n_, std::accumulate(shape.begin(), shape.end(), 0)));
        }
        return write(multiply(factor, *this, *this, [&](const Key&) { return start; }));
    }

private:
    struct Site {
        Exact weight, T, inverse_T;
        Linear X, Y, ZT, Z_over_T;
    };
    // The paths that reach a site, by the carrier that comes down from it and the one that goes up to it.
    struct Frame {
        int site;
        std::size_t parts;
        bool adds_part;
        std::array<std::array<Series, 2>, 2> paths;
    };

    Exact ask(const char* method, const Exact& c) {
        const Owned argument = c.object();
        return Exact::of(own(into_python([&] { return PyObject_CallMethod(scalars_, method, "(O)", argument.get()); })).get());
    }

    const Site& site(int j) {
        while (int(sites_.size()) < j) add_site();
        return *sites_[j - 1];
    }

    void add_site() {
        watch.charge(sizeof(Site));
        Site s{torus_ ? ask("weight", sites_.size() + 1) : Exact(k_theory_), 1, 1, {1}, {1}, Z_, Z_};
        if (!k_theory_) {
            s.X = {1, s.weight * -1, 1}, s.Y = {1, s.weight};
        } else if (torus_) {
            s.T = s.weight, s.inverse_T = inverse(s.T);
            s.X = {s.inverse_T * -1, 1, s.T * -1}, s.Y = {s.T * -1, 1};
            s.ZT = Z_ * s.T, s.Z_over_T = Z_ * s.inverse_T;
        }
        sites_.push_back(std::make_unique<Site>(std::move(s)));
    }

    // One search serves every special class up to the largest that has been asked for.
    Sum make_row(int g, int x) override {
        const Key shape = key(x);
        if (g < 1 || g > n_ || !std::is_sorted(shape.rbegin(), shape.rend(), std::less_equal<>()) ||
            (!shape.empty() && (shape[0] > n_ || shape.back() < 1)))
            throw std::invalid_argument("a kernel was given a shape that does not fit its space");
        most_ = std::max(most_, g);
        found_ = &unmerged_[x];
        if (int(found_->size()) < g) {
            found_->assign(most_, {});
            if (offset_) apply_chevalley(shape);
            if (most_ > offset_) search(shape);
        }
        total_.add(std::exchange((*found_)[g - 1], {}), 1);
        Sum row = total_.take();
        if (!k_theory_ && g > offset_)
            for (Term& term : row) term.c = term.c.is_even_word() ? term.c.half_word() : ask("half", term.c);
        return row;
    }

    void record(int k, const Term& term) {
        watch.charge(2 * sizeof(Term) + bytes(term.c));
        (*found_)[k - 1].push_back(term);
    }

    // On OG, S[1] is 1 - R D in K-theory, and the part of that of first order in cohomology.
    void apply_chevalley(const Key& shape) {
        struct Move {
            Key parts;
            int power, sign;
        };
        Exact diagonal = k_theory_;
        std::vector<Move> moves{{shape, 0, -1}};
        moves[0].parts.push_back(0);
        const Key start = moves[0].parts;
        for (std::size_t i = 0; i < shape.size() + shape.size() % 2; ++i) {
            if (k_theory_) diagonal = diagonal * site(start[i] + 1).T;
            else diagonal.add_product(site(start[i] + 1).weight, 1);
        }
        auto branch = [&](int power, auto change) {
            for (std::size_t i = 0, count = k_theory_ ? moves.size() : 1; i < count; ++i) {
                watch.tick(32);
                watch.foresee(2 * moves.size() * term_bytes(start.size()));
                moves.push_back({moves[i].parts, power, -moves[i].sign});
                change(moves.back().parts);
            }
        };
        for (std::size_t i = 0; i < start.size(); ++i)
            if (start[i] + 1 < (i ? start[i - 1] : n_ + 1)) branch(0, [&](Key& parts) { ++parts[i]; });
        if (powers > 1 && start[0] == n_ && start[1] == n_ - 1) branch(1, [](Key& parts) { parts.erase(parts.begin(), parts.begin() + 2); });
        for (Move& move : moves) {
            if (!move.parts.empty() && !move.parts.back()) move.parts.pop_back();
            Exact c = k_theory_ ? diagonal * move.sign : move.sign > 0 ? 1 : diagonal;
            if (k_theory_ && &move == &moves[0]) c.add_product(1, 1);
            if (c) record(1, {id(move.parts), move.power, c});
        }
    }

    // Divide a share of the operator by z w, and take the special classes off it in turn. In cohomology they are doubled.
    // `times_w` says that the share is w f.
    void read_off(int shape, int power, Series& f, bool times_w = false) {
        if (k_theory_) f.divide(Z_);
        if (k_theory_ && !times_w) f.divide(U_).divide(V_);
        if (!k_theory_ && times_w) f.multiply(U_).multiply(V_);
        std::size_t i = k_theory_ ? 0 : 2;
        for (int k = 1 + offset_; i < f.size(); ++k, ++i) {
            const Site& s = site(k + offset_);
            watch.tick(effort(f));
            if (f.multiply(s.X, i).size() > i && f[i]) record(k, {shape, power, f[i] * s.T});
        }
    }

    std::size_t effort(const Series& f) const { return 1 + f.size() * (torus_ ? 500 : 2); }

    void emit(int power, Series& f, bool times_w = false) {
        if (!f || power >= powers) return;
        result_.assign(parts_.rbegin(), parts_.rend());
        read_off(id(result_), power, f, times_w);
    }

    // Set the paths below the first site of the bulk, and take off what the rule takes off.
    void begin(const Key& shape, Frame& first) {
        auto& paths = first.paths;
        Series& f = scratch_;
        const int x = id(shape);
        if (!offset_) {
            paths[0][0].reset(length_, 1);
            read_off(x, 0, f.reset(length_, -1), true);
            f.reset(length_, powers > 1 && n_ < int(length_) ? -1 : 0).multiply(Z_).multiply(Z_);
            for (int j = 1; f && j <= n_; ++j) f.multiply({0, 1}).divide(site(j).X);
            read_off(x, 1, f);
        } else {
            const Site &one = site(1), &two = site(2);
            const bool full = shape.size() % 2;
            paths[0][0].reset(length_, 1).multiply(full ? one.Y : one.X).multiply(two.X);
            paths[1][0].reset(length_, 1).multiply(full ? one.X : one.Y).multiply(two.X).multiply(full ? one.ZT : one.Z_over_T);
            read_off(x, 0, f.reset(length_, -1).multiply(one.X).multiply(two.X));
            Series factor(length_);
            factor.add(f.reset(length_, -1).multiply(one.X), two.Z_over_T).add(f.reset(length_, -1).multiply(one.Y), one.Z_over_T);
            for (const Term& term : (*found_)[0]) read_off(term.id, term.power, f.reset(length_).add(factor, {term.c}));
        }
        paths[0][1] = paths[0][0];
    }

    // Cross a site of the bulk, which ends as either of the next frames.
    void cross(const Frame& frame, bool full, Frame& emptied, Frame& filled) {
        const Site& s = site(frame.site);
        auto down = [&](int above, int below, bool between, const Linear& weight) {
            for (int carrier = 0; carrier < 2 - between; ++carrier) {
                const Series& paths = frame.paths[below][carrier];
                if (!paths) continue;
                watch.tick(effort(paths));
                if (!between && !carrier) {
                    emptied.paths[above][0].add(paths, weight);
                    continue;
                }
                const Series& f = weight.is_one() && s.X.is_one() ? paths : scratch_.reset(length_).add(paths, weight).divide(s.X);
                emptied.paths[above][1].add(f, carrier ? s_ : one_);
                filled.paths[above][0].add(f, carrier ? s.Z_over_T : one_);
                for (std::size_t i = 0; torus_ && i < f.size(); ++i) watch.foresee(8 * length_ * bytes(f[i]));
            }
        };
        if (full) down(0, 0, true, s.Y), down(1, 1, true, s_), down(1, 0, false, s.ZT);
        else down(0, 0, false, one_), down(0, 1, true, one_);
    }

    // Join the two carriers at the top; `full` is the state of the last site of OG.
    void end(Frame& frame, bool full) {
        auto& paths = frame.paths;
        if (!offset_) {
            emit(0, paths[0][0], true);
            emit(1, paths[0][1].multiply(Z_).multiply(Z_).add(paths[1][0], s_));
            return;
        }
        if (!full) emit(0, paths[0][0]);
        if (frame.site <= n_) return;
        const Site& s = site(n_ + 1);
        paths[0][1].multiply(full ? s.ZT : s.Z_over_T).add(paths[1][0], one_).divide(s.X);
        if (full) emit(1, paths[0][1]);
        parts_.push_back(n_);
        emit(0, full ? paths[0][0].multiply(s.Y).divide(s.X) : paths[0][1]);
    }

    void search(const Key& shape) {
        length_ = most_ - offset_ + (k_theory_ ? 0 : 2);
        const int highest = shape.empty() ? 0 : shape[0] + offset_;
        std::size_t waiting = 0;
        auto push = [&](int site, bool adds_part) -> Frame& {
            if (waiting == stack_.size()) {
                watch.foresee(4.0 * sizeof(Exact) * length_ * waiting);
                stack_.push_back(std::make_unique<Frame>());
            }
            Frame& frame = *stack_[waiting++];
            frame.site = site, frame.parts = parts_.size(), frame.adds_part = adds_part;
            for (auto& pair : frame.paths) pair[0].reset(length_), pair[1].reset(length_);
            return frame;
        };
        parts_.clear();
        begin(shape, push(1 + offset_, false));
        while (waiting) {
            const auto& paths = stack_[--waiting]->paths;
            const bool carries = paths[0][1] || paths[1][0] || paths[1][1];
            if (!carries && !paths[0][0]) continue;
            std::swap(frame_, stack_[waiting]);
            const int j = frame_->site;
            parts_.resize(frame_->parts);
            if (frame_->adds_part) parts_.push_back(j - 1 - offset_);
            const bool full = std::binary_search(shape.rbegin(), shape.rend(), j - offset_);
            if (j > n_ || (j > highest && !carries)) {
                end(*frame_, full);
            } else {
                Frame& emptied = push(j + 1, false);
                cross(*frame_, full, emptied, push(j + 1, true));
            }
        }
    }

    const int n_, offset_;  // the part k is at the site k + offset_
    const bool k_theory_, torus_;
    PyObject* const scalars_;
    const Linear one_{1}, s_{0, 1};
    Linear Z_, U_, V_;  // V belongs to 1 + z, so that s^2 w = U V
    std::vector<std::unique_ptr<Site>> sites_;

    int most_ = 0;
    std::size_t length_ = 0;
    // For each shape and special class, terms that may repeat.
    std::unordered_map<int, std::vector<Sum>> unmerged_;
    std::vector<Sum>* found_ = nullptr;
    Accumulator total_;
    std::vector<std::unique_ptr<Frame>> stack_;
    std::unique_ptr<Frame> frame_ = std::make_unique<Frame>();
    Series scratch_;
    Key parts_, result_;
};

}  // namespace primed
