// The states of a region as a list, and the chains along which one row or one column grows.
//
// A state is numbered by its place in lexicographic order, which a table of counts gives without any search.
#pragma once
#include <cstdint>
#include <new>
#include <vector>

#include "products/schedule/region.hpp"

namespace primed {

// Chain i is states[starts[i]], ..., states[starts[i + 1] - 1], each one box larger than the one before.
struct Chains {
    std::vector<uint32_t> states, starts{0};
    std::size_t size() const { return starts.size() - 1; }
};

class ShapeChains {
public:
    const int rows;
    std::vector<int> parts;    // `rows` for each state
    std::vector<int> degrees;  // the boxes that each has gained
    std::vector<Chains> by_row, by_column;

    // With `diagonal`, a column may gain its box on the diagonal.
    ShapeChains(const Region& region, bool diagonal, Watch& watch) : rows(region.rows()), region_(region) {
        const double count = count_states(region, watch);
        if (is_countable(region)) watch.foresee(count * (12 + 14.0 * rows));
        list(watch);
        link(diagonal, watch);
    }

    std::size_t size() const { return degrees.size(); }

    // The number of a shape with `rows` parts that holds the start, or size() if it is no state.
    std::size_t number(const int* shape) const {
        uint32_t node = 0;
        for (int i = 0; i < rows; ++i) {
            const uint32_t child = first_child_[i][node] + shape[i] - region_.start[i];
            if (child >= first_child_[i][node + 1]) return size();
            node = child;
        }
        return node;
    }

private:
    // The trie of the first rows. The children of a node are the gains 0, 1, 2, ... of the next row.
    void list(Watch& watch) {
        degrees.assign(1, 0);
        first_child_.resize(rows);
        for (int row = 0; row < rows; ++row) {
            std::vector<int> longer, next;
            for (std::size_t n = 0; n < degrees.size(); ++n) {
                int most = std::min(region_.room[row], region_.cap[row] - degrees[n]);
                if (row) most = std::min(most, highest_after(parts[n * row + row - 1]) - region_.start[row]);
                watch.tick((most + 1) * (row + 1));
                watch.charge((most + 1) * 4.0);
                watch.foresee((next.size() + most + 1) * (16.0 * (row + 2)));
                if (next.size() > 4e9) throw std::bad_alloc();
                first_child_[row].push_back(next.size());
                for (int gain = 0; gain <= most; ++gain) {
                    longer.insert(longer.end(), parts.begin() + n * row, parts.begin() + (n + 1) * row);
                    longer.push_back(region_.start[row] + gain);
                    next.push_back(degrees[n] + gain);
                }
            }
            first_child_[row].push_back(next.size());
            parts.swap(longer);
            degrees.swap(next);
        }
        watch.charge(8.0 * (parts.size() + degrees.size()));
    }

    // The state with one more box in a row, or 0, which is the least state and so follows none.
    uint32_t grown(uint32_t state, int row) const {
        const int* shape = &parts[std::size_t(state) * rows];
        if (row && shape[row] >= highest_after(shape[row - 1])) return 0;
        uint32_t node = 0;
        for (int i = 0; i < rows; ++i) {
            const uint32_t child = first_child_[i][node] + shape[i] - region_.start[i] + (i == row ? 1 : 0);
            if (child >= first_child_[i][node + 1]) return 0;
            node = child;
        }
        return node;
    }

    void link(bool diagonal, Watch& watch) {
        watch.charge(4.0 * size() * rows);
        std::vector<uint32_t> next(size() * rows);
        for (uint32_t n = 0; n < size(); ++n) {
            watch.tick(rows * rows);
            for (int row = 0; row < rows; ++row) next[std::size_t(n) * rows + row] = grown(n, row);
        }
        // Only the columns that can grow are numbered, from the left.
        std::vector<int> columns;
        for (int row = 0; row < rows; ++row)
            for (int gain = 0; gain < region_.room[row]; ++gain) columns.push_back(row + region_.start[row] + gain);
        std::sort(columns.begin(), columns.end());
        columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
        std::vector<int> first_column(rows);
        for (int row = 0; row < rows; ++row)
            first_column[row] =
                std::lower_bound(columns.begin(), columns.end(), row + region_.start[row]) - columns.begin();
        by_row.resize(rows);
        by_column.resize(columns.size());
        for (uint32_t n = 0; n < size(); ++n) {
            const int* shape = &parts[std::size_t(n) * rows];
            watch.tick(4 * rows);
            for (int row = 0; row < rows; ++row) {
                if (!next[std::size_t(n) * rows + row]) continue;
                // A chain starts where the last box of the row, or the box above, cannot be taken back.
                const bool shrinks = shape[row] > region_.start[row] &&
                                     (row + 1 == rows || shape[row + 1] <= highest_after(shape[row] - 1));
                if (!shrinks) {
                    Chains& chains = by_row[row];
                    chains.states.push_back(n);
                    for (uint32_t m = n; (m = next[std::size_t(m) * rows + row]);) chains.states.push_back(m);
                    close(chains, watch);
                }
                if (row && shape[row - 1] == shape[row] + 2 && shape[row - 1] > region_.start[row - 1]) continue;
                Chains& chains = by_column[first_column[row] + shape[row] - region_.start[row]];
                chains.states.push_back(n);
                uint32_t m = n;
                for (int i = row; i < rows && shape[i] == shape[row] - (i - row) && (diagonal || shape[i]); ++i) {
                    if (!(m = next[std::size_t(m) * rows + i])) break;
                    chains.states.push_back(m);
                }
                close(chains, watch);
            }
        }
        watch.refund(4.0 * size() * rows);
    }

    static void close(Chains& chains, Watch& watch) {
        const std::size_t length = chains.states.size() - chains.starts.back();
        if (length < 2) return chains.states.pop_back();
        if (chains.states.size() > 4e9) throw std::bad_alloc();
        watch.charge(6.0 * (length + 1));
        chains.starts.push_back(chains.states.size());
    }

    const Region& region_;
    std::vector<std::vector<uint32_t>> first_child_;
};

}  // namespace primed
