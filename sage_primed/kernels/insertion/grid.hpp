// A shifted tableau of codes that grows and shrinks. Box (r, c) has c >= r, both counted from 0.
#pragma once
#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace primed {

class Grid {
public:
    // Copy another tableau into the memory that this one has.
    void assign(const Grid& other) {
        if (static_cast<int>(rows_.size()) < other.count_) rows_.resize(other.count_);
        for (int r = 0; r < other.count_; ++r) rows_[r] = other.rows_[r];
        for (int r = other.count_; r < count_; ++r) rows_[r].clear();
        heights_ = other.heights_;
        count_ = other.count_;
    }

    void swap(Grid& other) { std::swap(*this, other); }

    bool operator==(const Grid& other) const {
        return count_ == other.count_ && std::equal(rows_.begin(), rows_.begin() + count_, other.rows_.begin());
    }

    int rows() const { return count_; }

    // One past the last column of row r.
    int row_end(int r) const { return r >= 0 && r < rows() ? r + static_cast<int>(rows_[r].size()) : r; }

    // One past the last row of column c.
    int column_end(int c) const { return c >= 0 && c < static_cast<int>(heights_.size()) ? heights_[c] : 0; }

    bool has(int r, int c) const { return c >= r && c < row_end(r); }

    // The entries of a row that exists, from its diagonal.
    int64_t* row(int r) { return rows_[r].data(); }

    // The entry of a box, or null if there is no such box.
    int64_t* find(int r, int c) { return has(r, c) ? &rows_[r][c - r] : nullptr; }

    int64_t get(int r, int c) const {
        expect(has(r, c));
        return rows_[r][c - r];
    }

    void set(int r, int c, int64_t value) {
        expect(has(r, c));
        rows_[r][c - r] = value;
    }

    bool can_add(int r, int c) const { return r >= 0 && c == row_end(r) && (r == 0 || has(r - 1, c)); }

    void add(int r, int c, int64_t value) {
        expect(can_add(r, c));
        if (r == static_cast<int>(rows_.size())) rows_.emplace_back().reserve(32);
        if (r == count_) ++count_;
        if (r == 0) heights_.push_back(0);
        rows_[r].push_back(value);
        ++heights_[c];
    }

    int64_t remove(int r, int c) {
        int64_t value = get(r, c);
        expect(!has(r, c + 1) && !has(r + 1, c));
        rows_[r].pop_back();
        if (rows_[r].empty()) --count_;
        if (--heights_[c] == 0) heights_.pop_back();
        return value;
    }

    // The column of the first entry of row r that exceeds `bound`, or row_end(r).
    int search_row(int r, int64_t bound, int near) const {
        if (r < 0 || r >= rows()) return r;
        const int64_t* row = rows_[r].data();
        return r + gallop(row_end(r) - r, near - r, [=](int i) { return row[i] > bound; });
    }

    // The row of the first entry of column c that exceeds `bound`, or column_end(c).
    int search_column(int c, int64_t bound, int near) const {
        return gallop(column_end(c), near, [&](int r) { return rows_[r][c - r] > bound; });
    }

private:
    [[noreturn]] __attribute__((noinline)) static void fail() {
        throw std::invalid_argument("a bumping path left the tableau");
    }

    static void expect(bool condition) {
        if (!condition) fail();
    }

    // The first index in [0, size) at which `above` holds, or size. A bumping path drifts slowly,
    // so the search widens from where the last one ended.
    template <class Test>
    __attribute__((always_inline)) static int gallop(int size, int near, Test above) {
        int low = std::clamp(near, 0, size), high = low;
        if (low > 0 && above(low - 1)) {
            high = --low;
            for (int step = 1; low > 0 && above(low - 1); step *= 2) {
                high = low - 1;
                low = std::max(low - step, 0);
            }
        } else {
            for (int step = 1; high < size && !above(high); step *= 2) {
                low = high + 1;
                high = std::min(high + step, size);
            }
        }
        while (low < high) {
            int middle = (low + high) / 2;
            if (above(middle)) high = middle;
            else low = middle + 1;
        }
        return low;
    }

    std::vector<std::vector<int64_t>> rows_;  // empty from count_ on
    std::vector<int> heights_;
    int count_ = 0;
};

}  // namespace primed
