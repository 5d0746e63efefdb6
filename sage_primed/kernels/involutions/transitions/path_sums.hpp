// Counts the paths through an acyclic graph by the shape that their labels spell.
//
// An edge carries some parts, or none, and the parts along a path strictly decrease. The paths that have
// spelled the same beginning of a shape move together, in topological order, until each meets its next
// part and waits in the queue of that part. The smallest part goes first: what follows it is smaller
// still, so one queue for each part serves all beginnings.
#pragma once
#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

#include "support/python_objects.hpp"

namespace primed {

// A set of numbers that gives up its least member quickly: a tree of 64-bit masks.
class LeastFirst {
public:
    explicit LeastFirst(std::size_t bound) {
        do {
            bound = (bound + 63) / 64;
            levels_.emplace_back(bound);
        } while (bound > 1);
    }

    bool empty() const { return !levels_.back()[0]; }

    void add(std::size_t member) {
        for (auto& level : levels_) {
            const uint64_t before = level[member / 64];
            level[member / 64] |= uint64_t(1) << member % 64;
            if (before) return;
            member /= 64;
        }
    }

    std::size_t take() {
        std::size_t least = 0;
        for (auto level = levels_.rbegin(); level != levels_.rend(); ++level)
            least = 64 * least + __builtin_ctzll((*level)[least]);
        std::size_t at = least;
        for (auto& level : levels_) {
            at /= 64;
            if (level[at] &= level[at] - 1) break;
        }
        return least;
    }

private:
    std::vector<std::vector<uint64_t>> levels_;
};

// The edges that leave node k are steps[first[k]], ..., steps[first[k + 1] - 1]. Each is written as the
// negatives of its parts and then its target. One edge into the graph stands before them all.
struct LabelledGraph {
    std::vector<int> steps;
    std::vector<std::size_t> first;

    std::size_t size() const { return first.size() - 1; }

    // Number the nodes so that every edge leads to a later one.
    void sort(Watch& watch) {
        watch.charge(16.0 * size() + 4.0 * steps.size());
        std::vector<int> number(size()), ready{steps[first[0] - 1]};  // at first, how many edges enter a node
        for (std::size_t at = first[0]; at < steps.size(); ++at) {
            watch.tick();
            if (steps[at] >= 0) ++number[steps[at]];
        }
        LabelledGraph sorted;
        sorted.steps.reserve(steps.size());
        sorted.first.reserve(first.size());
        sorted.steps.assign(steps.begin(), steps.begin() + first[0]);
        while (!ready.empty()) {
            watch.tick(16);
            const int node = ready.back();
            ready.pop_back();
            number[node] = sorted.first.size();
            sorted.first.push_back(sorted.steps.size());
            for (std::size_t at = first[node]; at < first[node + 1]; ++at) {
                sorted.steps.push_back(steps[at]);
                if (steps[at] >= 0 && !--number[steps[at]]) ready.push_back(steps[at]);
            }
        }
        sorted.first.push_back(sorted.steps.size());
        if (sorted.size() != size()) throw std::logic_error("a transition ran in a circle");
        for (int& step : sorted.steps) {
            watch.tick();
            if (step >= 0) step = number[step];
        }
        watch.refund(16.0 * size() + 4.0 * steps.size());
        *this = std::move(sorted);
    }
};

// A count has `width` words of 64 bits, the lowest first.
class PathSums {
public:
    struct Overflow {};

    PathSums(const LabelledGraph& graph, std::size_t width, Watch& watch)
        : graph_(graph), width_(width), watch_(watch), count_(width), nodes_(graph.size()), parts_(largest_part() + 1) {
        watch.charge(8.0 * width * graph.size() + 24.0 * largest_part());
        counts_.resize(width * graph.size());
        queues_.resize(largest_part() + 1);
    }

    // The dict from shapes to the numbers of paths that end in a node with no edges.
    Owned terms() {
        Owned terms = own(PyDict_New());
        count_[0] = 1;
        follow(0, count_.data());
        for (;;) {
            spread(terms.get());
            if (parts_.empty()) return terms;
            const int part = parts_.take();
            while (!shape_.empty() && shape_.back() < part) shape_.pop_back();
            shape_.push_back(part);
            std::vector<uint64_t>& queue = queues_[part];
            for (std::size_t at = 0; at < queue.size(); at += 1 + width_) follow(queue[at], &queue[at + 1]);
            queue.clear();
        }
    }

private:
    int largest_part() const { return -std::min(0, *std::min_element(graph_.steps.begin(), graph_.steps.end())); }

    // Move paths over one step: into a node, or into the queue of a part.
    void follow(std::size_t at, const uint64_t* count) {
        watch_.tick(4 * width_);
        const int step = graph_.steps[at];
        if (step >= 0) {
            nodes_.add(step);
            add(&counts_[width_ * step], count);
            return;
        }
        if (!shape_.empty() && -step >= shape_.back()) throw std::logic_error("a transition spelled no strict shape");
        std::vector<uint64_t>& queue = queues_[-step];
        if (queue.size() + 1 + width_ > queue.capacity()) {
            watch_.charge(8.0 * (queue.capacity() + 1 + width_));
            queue.reserve(2 * queue.capacity() + 1 + width_);
        }
        parts_.add(-step);
        queue.push_back(at + 1);
        for (std::size_t i = 0; i < width_; ++i) queue.push_back(count[i]);
    }

    void spread(PyObject* terms) {
        while (!nodes_.empty()) {
            const std::size_t node = nodes_.take(), end = graph_.first[node + 1];
            for (std::size_t i = 0; i < width_; ++i) count_[i] = std::exchange(counts_[width_ * node + i], 0);
            if (graph_.first[node] == end) record(terms);
            for (std::size_t at = graph_.first[node]; at < end; ++at) {
                follow(at, count_.data());
                while (graph_.steps[at] < 0) ++at;
            }
        }
    }

    void add(uint64_t* sum, const uint64_t* term) const {
        unsigned __int128 carried = 0;
        for (std::size_t i = 0; i < width_; ++i, carried >>= 64)
            sum[i] = carried += sum[i] + (unsigned __int128)term[i];
        if (carried) throw Overflow();
    }

    void record(PyObject* terms) {
        watch_.tick(64);
        watch_.charge(2 * term_bytes(shape_.size()));
        Owned number = shifted_integer(count_[0], 0);
        for (std::size_t i = 1; i < width_; ++i)
            number = own(PyNumber_Or(number.get(), shifted_integer(count_[i], 64 * i).get()));
        if (PyDict_SetItem(terms, shape_tuple(shape_.data(), shape_.size()).get(), number.get()) < 0)
            throw PythonError();
    }

    const LabelledGraph& graph_;
    const std::size_t width_;
    Watch& watch_;
    std::vector<uint64_t> count_, counts_;
    std::vector<std::vector<uint64_t>> queues_;  // for each part: the next step and the count, again and again
    LeastFirst nodes_, parts_;
    std::vector<int> shape_;
};

// The graph must have one node with no edges.
inline PyObject* path_sums(LabelledGraph& graph, Watch& watch) {
    graph.sort(watch);
    for (std::size_t width = 1;; width *= 2) {
        const double before = watch.used();
        try {
            return PathSums(graph, width, watch).terms().release();
        } catch (const PathSums::Overflow&) {
            watch.refund(watch.used() - before);
        }
    }
}

}  // namespace primed
