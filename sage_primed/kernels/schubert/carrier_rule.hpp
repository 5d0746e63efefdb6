// One Pieri rule for all rings of LG and OG. docs/pieri_rule.rst states it, with the evidence for it.
//
// Both carriers are followed at once, from site 1 up, in a search through the shapes of the result. The weight of a
// site is divided by its x_j, and expanded at u = infinity in the inverse s of a variable. A long move then costs a
// high power of s, so the first k coefficients give the first k special classes, and need no distant site.
//
// Each Linear is s times the function of the rule that it is named after. The variable is u, except in equivariant
// K-theory: there it is z, in which every weight has monomials for coefficients.
#pragma once
#include <array>
#include <memory>
#include <numeric>

#include "schubert/recurrence.hpp"
#include "schubert/series.hpp"

namespace primed {

struct CarrierOptions {
    int n;
    int rows;  // no factor that acts has more
    bool lagrangian, k_theory, torus, quantum;
};

// The operator k multiplies by the special class S[k]. The power of a term is that of q.
class CarrierRule : public Rule {
public:
    // `scalars` has the methods weight(site), inverse(c), half(c) and bytes(c).
    CarrierRule(const CarrierOptions& options, PyObject* scalars, Watch& watch)
        : Rule(options.quantum ? 2 * options.rows + 2 : 1, watch),
          n_(options.n),
          offset_(options.lagrangian ? 0 : 1),
          k_theory_(options.k_theory),
          torus_(options.torus),
          scalars_(scalars),
          total_(*this) {}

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
            largest_special_ = std::max(largest_special_, std::min(n_, std::accumulate(shape.begin(), shape.end(), 0)));
        }
        return write(multiply(factor, *this, *this, [&](const Key&) { return start; }));
    }

private:
    enum Filling { EMPTY, FULL };
    // What a share of the operator has been multiplied by.
    enum Factor { PLAIN, TIMES_W };
    struct Site {
        Exact weight, character;  // b_j and T_j
        Linear x, y, z_times_t, z_over_t;
    };
    // The paths that reach a site, by the carrier that comes down from it and the one that goes up to it.
    struct Frame {
        int site;
        std::size_t parts;
        Filling below;  // what the site under it has become
        std::array<std::array<Series, 2>, 2> paths;
    };

    Exact ask(const char* method, const Exact& c) {
        const Owned argument = c.object();
        return Exact::of(
            own(into_python([&] { return PyObject_CallMethod(scalars_, method, "(O)", argument.get()); })).get());
    }

    const Site& site(int j) {
        while (int(sites_.size()) < j) add_site();
        return *sites_[j - 1];
    }

    void add_site() {
        watch.charge(sizeof(Site));
        Site s{torus_ ? ask("weight", sites_.size() + 1) : Exact(k_theory_), 1, {1}, {1}, z_, z_};
        if (!k_theory_) {
            s.x = {1, s.weight * -1, 1};
            s.y = {1, s.weight};
        } else if (torus_) {
            const Exact t = s.weight, over_t = inverse(t);
            s = {t, t, {over_t * -1, 1, t * -1}, {t * -1, 1}, z_ * t, z_ * over_t};
        }
        sites_.push_back(std::make_unique<Site>(std::move(s)));
    }

    // One search serves every special class up to the largest that has been asked for.
    Sum make_row(int g, int x) override {
        const Key shape = key(x);
        if (g < 1 || g > n_ || !std::is_sorted(shape.rbegin(), shape.rend(), std::less_equal<>()) ||
            (!shape.empty() && (shape[0] > n_ || shape.back() < 1)))
            throw std::invalid_argument("a kernel was given a shape that does not fit its space");
        largest_special_ = std::max(largest_special_, g);
        products_ = &products_of_shape_[x];
        if (int(products_->size()) < g) {
            products_->assign(largest_special_, {});
            if (offset_) apply_chevalley(shape);
            if (largest_special_ > offset_) search(shape);
        }
        total_.add(std::exchange((*products_)[g - 1], {}), 1);
        Sum row = total_.take();
        if (!k_theory_ && g > offset_)
            for (Term& term : row) term.c = term.c.is_even_word() ? term.c.half_word() : ask("half", term.c);
        return row;
    }

    void record(int k, const Term& term) {
        watch.charge(2 * sizeof(Term) + bytes(term.c));
        (*products_)[k - 1].push_back(term);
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
            if (k_theory_) diagonal = diagonal * site(start[i] + 1).character;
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
        if (powers > 1 && start[0] == n_ && start[1] == n_ - 1)
            branch(1, [](Key& parts) { parts.erase(parts.begin(), parts.begin() + 2); });
        for (Move& move : moves) {
            if (!move.parts.empty() && !move.parts.back()) move.parts.pop_back();
            Exact c = k_theory_ ? diagonal * move.sign : move.sign > 0 ? 1 : diagonal;
            if (k_theory_ && &move == &moves[0]) c.add_product(1, 1);
            if (c) record(1, {id(move.parts), move.power, c});
        }
    }

    // Divide a share of the operator by z w, and take the special classes off it in turn. In cohomology they are
    // doubled.
    void read_off(int shape, int power, Series& f, Factor factor = PLAIN) {
        if (k_theory_) f.divide(z_);
        if (k_theory_ && factor == PLAIN) f.divide(u_).divide(one_plus_z_);
        if (!k_theory_ && factor == TIMES_W) f.multiply(u_).multiply(one_plus_z_);
        std::size_t i = k_theory_ ? 0 : 2;
        for (int k = 1 + offset_; i < f.size(); ++k, ++i) {
            const Site& s = site(k + offset_);
            watch.tick(effort(f));
            if (f.multiply(s.x, i).size() > i && f[i]) record(k, {shape, power, f[i] * s.character});
        }
    }

    std::size_t effort(const Series& f) const { return 1 + f.size() * (torus_ ? 500 : 2); }

    void emit(int power, Series& f, Factor factor = PLAIN) {
        if (!f || power >= powers) return;
        result_.assign(parts_.rbegin(), parts_.rend());
        read_off(id(result_), power, f, factor);
    }

    // Set the paths below the first site of the bulk, and take off what the rule takes off.
    void begin(const Key& shape, Frame& first) {
        auto& paths = first.paths;
        Series& f = scratch_;
        const int x = id(shape);
        if (!offset_) {
            paths[0][0].reset(length_, 1);
            read_off(x, 0, f.reset(length_, -1), TIMES_W);
            f.reset(length_, powers > 1 && n_ < int(length_) ? -1 : 0).multiply(z_).multiply(z_);
            for (int j = 1; f && j <= n_; ++j) f.multiply({0, 1}).divide(site(j).x);
            read_off(x, 1, f);
        } else {
            const Site &one = site(1), &two = site(2);
            const bool full = shape.size() % 2;
            paths[0][0].reset(length_, 1).multiply(full ? one.y : one.x).multiply(two.x);
            paths[1][0]
                .reset(length_, 1)
                .multiply(full ? one.x : one.y)
                .multiply(two.x)
                .multiply(full ? one.z_times_t : one.z_over_t);
            read_off(x, 0, f.reset(length_, -1).multiply(one.x).multiply(two.x));
            Series factor(length_);
            factor.add(f.reset(length_, -1).multiply(one.x), two.z_over_t)
                .add(f.reset(length_, -1).multiply(one.y), one.z_over_t);
            for (const Term& term : (*products_)[0])
                read_off(term.id, term.power, f.reset(length_).add(factor, {term.c}));
        }
        paths[0][1] = paths[0][0];
    }

    // Cross a site of the bulk, which ends as either of the next frames.
    void cross(const Frame& frame, bool full, Frame& emptied, Frame& filled) {
        const Site& s = site(frame.site);
        // The carrier goes down from `above` to `below`, and leaves the site `between`. Then each comes up again.
        auto down = [&](int above, int below, Filling between, const Linear& weight) {
            for (int carrier = 0; carrier < (between == FULL ? 1 : 2); ++carrier) {
                const Series& paths = frame.paths[below][carrier];
                if (!paths) continue;
                watch.tick(effort(paths));
                if (between == EMPTY && !carrier) {
                    emptied.paths[above][0].add(paths, weight);
                    continue;
                }
                const Series& f =
                    weight.is_one() && s.x.is_one() ? paths : scratch_.reset(length_).add(paths, weight).divide(s.x);
                emptied.paths[above][1].add(f, carrier ? s_ : one_);
                filled.paths[above][0].add(f, carrier ? s.z_over_t : one_);
                for (std::size_t i = 0; torus_ && i < f.size(); ++i) watch.foresee(8 * length_ * bytes(f[i]));
            }
        };
        down(0, 0, full ? FULL : EMPTY, full ? s.y : one_);
        down(full ? 1 : 0, 1, FULL, full ? s_ : one_);
        if (full) down(1, 0, EMPTY, s.z_times_t);
    }

    // Join the two carriers at the top; `full` is the state of the last site of OG.
    void end(Frame& frame, bool full) {
        auto& paths = frame.paths;
        if (!offset_) {
            emit(0, paths[0][0], TIMES_W);
            emit(1, paths[0][1].multiply(z_).multiply(z_).add(paths[1][0], s_));
            return;
        }
        if (!full) emit(0, paths[0][0]);
        if (frame.site <= n_) return;
        const Site& s = site(n_ + 1);
        paths[0][1].multiply(full ? s.z_times_t : s.z_over_t).add(paths[1][0], one_).divide(s.x);
        if (full) emit(1, paths[0][1]);
        parts_.push_back(n_);
        emit(0, full ? paths[0][0].multiply(s.y).divide(s.x) : paths[0][1]);
    }

    void search(const Key& shape) {
        length_ = largest_special_ - offset_ + (k_theory_ ? 0 : 2);
        const int highest = shape.empty() ? 0 : shape[0] + offset_;
        std::size_t waiting = 0;
        auto push = [&](int site, Filling below) -> Frame& {
            if (waiting == stack_.size()) {
                watch.foresee(4.0 * sizeof(Exact) * length_ * waiting);
                stack_.push_back(std::make_unique<Frame>());
            }
            Frame& frame = *stack_[waiting++];
            frame.site = site;
            frame.parts = parts_.size();
            frame.below = below;
            for (auto& pair : frame.paths)
                for (Series& paths : pair) paths.reset(length_);
            return frame;
        };
        parts_.clear();
        begin(shape, push(1 + offset_, EMPTY));
        while (waiting) {
            const auto& paths = stack_[--waiting]->paths;
            const bool carries = paths[0][1] || paths[1][0] || paths[1][1];
            if (!carries && !paths[0][0]) continue;
            std::swap(frame_, stack_[waiting]);
            const int j = frame_->site;
            parts_.resize(frame_->parts);
            if (frame_->below == FULL) parts_.push_back(j - 1 - offset_);
            const bool full = std::binary_search(shape.rbegin(), shape.rend(), j - offset_);
            if (j > n_ || (j > highest && !carries)) {
                end(*frame_, full);
            } else {
                Frame& emptied = push(j + 1, EMPTY);
                cross(*frame_, full, emptied, push(j + 1, FULL));
            }
        }
    }

    const int n_, offset_;  // the part k is at the site k + offset_
    const bool k_theory_, torus_;
    PyObject* const scalars_;
    const Linear one_{1}, s_{0, 1};
    const Linear z_ = !k_theory_ ? Linear{0, 1} : torus_ ? Linear{1} : Linear{-1, 1, -1};
    const Linear u_ = k_theory_ && torus_ ? Linear{-1, 1, -1} : Linear{1};
    const Linear one_plus_z_ = !k_theory_ ? Linear{0, 2}
                               : torus_   ? Linear{1, 1, 1}
                                          : Linear{-1, 2, -1};  // w is u (1 + z)
    std::vector<std::unique_ptr<Site>> sites_;

    int largest_special_ = 0;
    std::size_t length_ = 0;
    // For each shape and special class, terms that may repeat.
    std::unordered_map<int, std::vector<Sum>> products_of_shape_;
    std::vector<Sum>* products_ = nullptr;
    Accumulator total_;
    std::vector<std::unique_ptr<Frame>> stack_;
    std::unique_ptr<Frame> frame_ = std::make_unique<Frame>();
    Series scratch_;
    Key parts_, result_;
};

}  // namespace primed
