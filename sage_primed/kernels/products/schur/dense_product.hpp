// Run the schedule of schedule.hpp on a dense array, by running sums.
//
// Let e_i add a box to row i where the result is a state. Adding a border strip is adding a vertical
// strip of primed letters and then a horizontal strip of unprimed ones, so that on the P basis
//
//     q = 1/(1 - e_0) ... 1/(1 - e_last)  (1 + e_last) ... (1 + e_0).
//
// Each factor is one pass of additions along the edges of a row: against their order for 1 + e,
// and with it for 1/(1 - e). Skewing is the adjoint, which takes the two strips in the other order.
#pragma once
#include <cstring>
#include <memory>

#include "products/schedule/schedule.hpp"
#include "products/schur/dense_layout.hpp"
#include "support/thread_pool.hpp"

namespace primed {

// With fewer, sharing the work costs more than it saves.
constexpr std::size_t STATES_PER_THREAD = 50000;

// Signed numbers are held in the unsigned type U and must lie in [-2^(bits-2), 2^(bits-2)), so that
// no sum of two wraps around. Every result is or-ed, offset, into a flag whose top bit tells if one did not.
template <class U>
class Dense {
public:
    Dense(const Layout& layout, int threads, Watch& watch)
        : layout_(layout), most_threads_(threads), watch_(watch), pool_(watch), offset_(layout.tails.states.size()) {
        std::size_t size = place_blocks(layout.region.degree);
        take(size * double(sizeof(U)) + 8.0 * offset_.size());
        work_.reset(new U[size]);
    }

    ~Dense() { watch_.refund(taken_); }

    // Multiply a sum of states of the degree of the first step, given as coefficient(head rows, tail rows).
    // Return false if U is too narrow.
    template <class Coefficient>
    bool run(const std::vector<Step>& steps, Coefficient coefficient) {
        std::vector<std::vector<U>> results(steps.size());
        each_state(steps[0].degree,
                   [&](const int* head, const int* tail) { results[0].push_back(coefficient(head, tail)); });
        take(2.0 * sizeof(U) * results[0].size());
        for (std::size_t n = 1; n < steps.size(); ++n) {
            const Step& step = steps[n];
            const int middle = step.degree - step.largest;
            std::size_t size = place_blocks(step.degree);
            threads_ = std::clamp<std::size_t>(size / STATES_PER_THREAD, 1, most_threads_);
            clear(size);
            for (Source source : step.sources) {
                load(results[source.step], steps[source.step].degree, source.factor);
                if (steps[source.step].last_use == int(n)) {
                    take(-double(sizeof(U)) * results[source.step].size());
                    results[source.step] = std::vector<U>();
                }
            }
            if (middle > steps[0].degree) {  // or else the first rule has nothing to add
                pieri(middle);
                weigh(middle);
            }
            pieri(step.degree);
            if (overflow_) return false;
            results[n] = store(step.degree);
        }
        result_.swap(results.back());
        work_.reset();
        take(-double(sizeof(U)) * place_blocks(layout_.region.degree));
        return true;
    }

    // The coefficients of the states of the last degree.
    const std::vector<U>& result() const { return result_; }

    // Call visit(head rows, tail rows) for the states of a degree, in the order in which they are stored.
    template <class Visit>
    void each_state(int degree, Visit visit) {
        each_slice(degree, [&](const TailGroup& group, uint32_t tail, uint32_t begin, uint32_t end) {
            for (uint32_t h = begin; h < end; ++h)
                visit(&layout_.heads.values[std::size_t(group.heads[h]) * layout_.heads.rows],
                      &layout_.tails.values[std::size_t(tail) * layout_.tails.rows]);
        });
    }

private:
    enum class Strip { vertical, horizontal };
    static constexpr int BITS = 8 * sizeof(U);
    static constexpr U BIAS = U(1) << (BITS - 2);

    void take(double bytes) {
        watch_.charge(bytes);
        taken_ += bytes;
    }

    void report(U flag) {
        if (flag >> (BITS - 1)) overflow_ = true;
    }

    U* block(uint32_t tail) { return work_.get() + offset_[tail]; }

    uint32_t length(const TailGroup& group, uint32_t tail, int degree) const {
        return group.below[layout_.reach(tail, degree) + 1];
    }

    // Pack the blocks of the states of at most this degree, and return how many states that is.
    std::size_t place_blocks(int degree) {
        std::size_t size = 0;
        for (const TailGroup& group : layout_.groups)
            for (uint32_t t = group.first_tail, end = layout_.end_tail(group, degree); t < end; ++t) {
                watch_.tick();
                offset_[t] = size;
                size += length(group, t, degree);
            }
        return size;
    }

    void clear(std::size_t size) {
        const std::size_t piece = 1 << 16;
        pool_.share((size + piece - 1) / piece, threads_, [&](std::size_t i, Pulse& pulse) {
            pulse.tick(piece);
            std::memset(work_.get() + i * piece, 0, std::min(piece, size - i * piece) * sizeof(U));
        });
    }

    // Call visit(group, tail, begin, end) for the heads of each block that make exactly this degree.
    template <class Visit>
    void each_slice(int degree, Visit visit) {
        for (const TailGroup& group : layout_.groups)
            for (uint32_t t = group.first_tail, end = layout_.end_tail(group, degree); t < end; ++t) {
                int g = degree - layout_.tails.states[t].degree;
                watch_.tick(4);
                if (g <= layout_.tails.states[t].slack) visit(group, t, group.below[g], group.below[g + 1]);
            }
    }

    void load(const std::vector<U>& values, int degree, int factor) {
        const U* value = values.data();
        U flag = 0;
        each_slice(degree, [&](const TailGroup&, uint32_t tail, uint32_t begin, uint32_t end) {
            for (U *x = block(tail) + begin, *stop = block(tail) + end; x != stop; ++x)
                flag |= (*x = U(factor) * *value++) + BIAS;
        });
        report(flag);
    }

    std::vector<U> store(int degree) {
        std::size_t size = 0;
        each_slice(degree, [&](const TailGroup&, uint32_t, uint32_t begin, uint32_t end) { size += end - begin; });
        take(double(sizeof(U)) * size);
        std::vector<U> values(size);
        U* value = values.data();
        each_slice(degree, [&](const TailGroup&, uint32_t tail, uint32_t begin, uint32_t end) {
            for (uint32_t h = begin; h < end; ++h) *value++ = (block(tail)[h] + BIAS) / 4 - BIAS / 4;
        });
        return values;
    }

    // Call task(group, pulse) for each group with states of at most this degree.
    template <class Task>
    void each_group(int degree, Task task) {
        std::size_t count = 0;
        while (count < layout_.groups.size() && int(count) + layout_.groups[count].need <= degree) ++count;
        pool_.share(count, threads_, [&](std::size_t i, Pulse& pulse) { report(task(layout_.groups[i], pulse)); });
    }

    void weigh(int degree) {
        each_group(degree, [&](const TailGroup& group, Pulse& pulse) {
            U flag = 0;
            for (uint32_t t = group.first_tail, end = layout_.end_tail(group, degree); t < end; ++t) {
                pulse.tick(length(group, t, degree));
                U* x = block(t);
                for (int g = group.need, top = layout_.reach(t, degree); g <= top; ++g) {
                    const U weight = spread_weight(degree - layout_.tails.states[t].degree - g);
                    for (uint32_t h = group.below[g], stop = group.below[g + 1]; h < stop; ++h)
                        flag |= (x[h] *= weight) + BIAS;
                }
            }
            return flag;
        });
    }

    // Apply q to the states of at most this degree.
    void pieri(int degree) {
        auto heads = [&](auto... strips) {
            each_group(degree, [&](const TailGroup& group, Pulse& pulse) {
                U flag = 0;
                ((flag |= pass_heads(group, degree, strips, pulse)), ...);
                return flag;
            });
        };
        auto tails = [&](auto... strips) {
            each_group(degree, [&](const TailGroup& group, Pulse& pulse) {
                U flag = 0;
                ((flag |= pass_tails(group, degree, strips, pulse)), ...);
                return flag;
            });
        };
        if (layout_.region.mirrored) {
            tails(Strip::horizontal);
            pass_leads(degree, Strip::horizontal);
            heads(Strip::horizontal, Strip::vertical);
            pass_leads(degree, Strip::vertical);
            tails(Strip::vertical);
        } else {
            heads(Strip::vertical);
            pass_leads(degree, Strip::vertical);
            tails(Strip::vertical, Strip::horizontal);
            pass_leads(degree, Strip::horizontal);
            heads(Strip::horizontal);
        }
    }

    // Call add(edge) for the edges [begin, end) in the order that the strip asks for.
    template <class Add>
    static void follow(const Edge* begin, const Edge* end, Strip strip, Add add) {
        if (strip == Strip::horizontal)
            while (begin != end) add(*begin++);
        else
            while (begin != end) add(*--end);
    }

    // As `follow`, for the edges of one row of the tail that end in a group, up to a degree.
    template <class Add>
    void follow_tails(const TailGroup& group, int row, uint32_t end_tail, Strip strip, Add add) const {
        const std::vector<Edge>& edges = layout_.tails.edges[row];
        const Edge* begin = group.tail_edges[row];
        follow(begin, std::partition_point(begin, edges.data() + edges.size(), [=](Edge e) { return e.to < end_tail; }),
               strip, add);
    }

    U pass_heads(const TailGroup& group, int degree, Strip strip, Pulse& pulse) {
        const int rows = layout_.heads.rows;
        U flag = 0;
        for (uint32_t t = group.first_tail, end = layout_.end_tail(group, degree); t < end; ++t) {
            U* x = block(t);
            const uint32_t* counts = &group.edges_up_to[std::size_t(layout_.reach(t, degree)) * rows];
            pulse.tick(std::size_t(length(group, t, degree)) * rows);
            for (int i = 0; i < rows; ++i) {
                const int row = strip == Strip::vertical ? i : rows - 1 - i;
                const Edge* edges = group.edges[row].data();
                follow(edges, edges + counts[row], strip, [&](Edge e) { flag |= (x[e.to] += x[e.from]) + BIAS; });
            }
        }
        return flag;
    }

    // The rows of the tail after its first: their edges stay within a group.
    U pass_tails(const TailGroup& group, int degree, Strip strip, Pulse& pulse) {
        const int rows = layout_.tails.rows;
        const uint32_t end = layout_.end_tail(group, degree);
        U flag = 0;
        for (int i = 1; i < rows; ++i)
            follow_tails(group, strip == Strip::vertical ? i : rows - i, end, strip, [&](Edge e) {
                const uint32_t size = length(group, e.to, degree);
                pulse.tick(size);
                flag |= add_block(block(e.to), block(e.from), size);
            });
        return flag;
    }

    static U add_block(U* __restrict to, const U* __restrict from, uint32_t size) {
        U flag = 0;
        for (uint32_t h = 0; h < size; ++h) flag |= (to[h] += from[h]) + BIAS;
        return flag;
    }

    // The first row of the tail: its edges join each group to the one before, in separate chains.
    void pass_leads(int degree, Strip strip) {
        const std::size_t count = layout_.groups.size();
        pool_.share(threads_, threads_, [&](std::size_t part, Pulse& pulse) {
            U flag = 0;
            for (std::size_t i = 1; i < count; ++i) {
                const TailGroup& group = layout_.groups[strip == Strip::horizontal ? i : count - i];
                const uint32_t* source = group.in_previous.data();
                follow_tails(group, 0, layout_.end_tail(group, degree), strip, [&](Edge e) {
                    if (threads_ > 1 && layout_.root[e.to] / 8 % threads_ != part) return;
                    const uint32_t size = length(group, e.to, degree);
                    pulse.tick(size);
                    U* to = block(e.to);
                    const U* from = block(e.from);
                    for (uint32_t h = 0; h < size; ++h) flag |= (to[h] += from[source[h]]) + BIAS;
                });
            }
            report(flag);
        });
    }

    const Layout& layout_;
    const int most_threads_;
    Watch& watch_;
    ThreadPool pool_;
    std::vector<std::size_t> offset_;
    std::unique_ptr<U[]> work_;
    std::vector<U> result_;
    std::atomic<bool> overflow_{false};
    std::size_t threads_ = 1;
    double taken_ = 0;
};

}  // namespace primed
