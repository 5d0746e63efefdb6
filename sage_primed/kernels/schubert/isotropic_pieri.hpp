// The Pieri rule of Buch, Kresch and Tamvakis for the isotropic m-planes in rank n, with k = n - m at least 1.
//
// A class is a k-strict shape. In type D, one with a part k has type 1, or type 2, for which its last k is negated. The
// operator p multiplies by the special class of p boxes, and -k by the other one of type D.
//
// A term adds a horizontal strip past column k, whose boxes are labelled by their antidiagonals. Each of the first k
// columns that does not grow claims the labels next to its lost boxes. The coefficient counts the runs of unclaimed
// boxes.
#pragma once
#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "schubert/recurrence.hpp"

namespace primed {

class ClassicalPieri {
public:
    using Mask = unsigned __int128;
    static constexpr int MOST_RANK = 60;
    // Is given the parts of a term, its type, and the binary logarithm of its coefficient.
    using Visit = std::function<void(const Key&, int, int)>;

    ClassicalPieri(char type, int k, Watch& watch) : type_(type), k_(k), delta_(type == 'D'), watch_(watch) {}

    // The terms have at most so many rows and columns. Those with a first part below `wide` have one row less.
    void run(const Key& la, int la_type, int g, int rows, int columns, int wide, const Visit& visit) {
        la_ = la;
        la_type_ = la_type;
        g_ = g;
        rows_ = rows;
        wide_ = wide;
        visit_ = &visit;
        la_.resize(rows + 1);
        old_.assign(k_ + 2, 0);
        new_ = old_;
        for (int part : la)
            for (int c = 1; c <= std::min(part, k_ + 1); ++c) ++old_[c];
        long_.assign(rows, 0);
        labels_.assign(rows, 0);
        growing_ = std::min(old_[k_ + 1] + 1, rows);
        room_.assign(growing_ + 1, 0);
        for (int r = growing_ - 1; r >= 0; --r)
            room_[r] = room_[r + 1] + (r ? la_[r - 1] : columns) - std::max(la_[r], k_);
        add_boxes(0, columns, std::abs(g), 0, 0);
    }

private:
    static Mask range(int low, int high) { return (Mask(2) << high) - (Mask(1) << low); }

    // Choose the new boxes of row r. `left` may fall below 0 by what the first columns can lose.
    void add_boxes(int r, int top, int left, Mask once, Mask twice) {
        watch_.tick();
        if (left - room_[r] > k_) return;
        if (r == growing_) {
            new_[k_ + 1] = long_[r - 1] == k_ ? growing_ - 1 : growing_;
            once_ = once;
            twice_ = twice;
            height_ = long_[0] < wide_ ? rows_ - 1 : rows_;
            if (new_[k_ + 1] <= height_) set_column(k_, left, 0, 0);
            return;
        }
        const int start = std::max(la_[r], k_), most = std::min(top, start + left + old_[1] - old_[k_ + 1]);
        for (int part = start; part <= std::max(most, start); ++part) {
            long_[r] = part;
            labels_[r] = part > start ? range(r + start + 1 - k_, r + part - k_) : 0;
            add_boxes(r + 1, std::min(la_[r], part - 1), left - part + start, once | labels_[r],
                      twice | (once & labels_[r]));
        }
    }

    void set_column(int c, int left, Mask claimed, int claims) {
        watch_.tick();
        if (left > c || left < old_[c + 1] - old_[1]) return;
        if (!c) return finish(claimed, claims);
        const int h = old_[c], least = std::max(old_[c + 1], new_[c + 1]), offset = k_ + 1 - c - delta_;
        if (h < height_ && least <= h + 1) {
            new_[c] = h + 1;
            set_column(c - 1, left - 1, claimed, claims);
        }
        for (int height = h; height >= least; --height) {
            const Mask wanted = range(height + offset, h + offset);
            if (twice_ & wanted || (height < h && ~once_ & wanted)) break;
            if (height < h && std::none_of(labels_.begin(), labels_.begin() + growing_,
                                           [&](Mask row) { return (row & wanted) == wanted; }))
                break;
            new_[c] = height;
            set_column(c - 1, left + h - height, claimed | wanted, claims + 1);
        }
    }

    void finish(Mask claimed, int claims) {
        Mask free = 0;  // bit 1 is column k + 1
        for (int r = 0; r < growing_; ++r) free |= (labels_[r] & ~claimed) >> r;
        const Mask ends = free & ~(free << 1);
        const int runs = __builtin_popcountll(ends) + __builtin_popcountll(ends >> 64), p = std::abs(g_);
        mu_.assign(long_.begin(), long_.begin() + new_[k_ + 1]);
        for (int c = k_; c >= 1; --c)
            while (int(mu_.size()) < new_[c]) mu_.push_back(c);
        const bool is_typed = delta_ && new_[k_] > new_[k_ + 1];
        for (int type = is_typed; type <= 2 * is_typed; ++type) {
            if (type + la_type_ == 3) continue;
            if (type_ == 'C') (*visit_)(mu_, type, runs - int(free >> 1 & 1));
            else if (!delta_ || p != k_) (*visit_)(mu_, type, p > k_ ? runs - 1 : runs);
            else if (runs) (*visit_)(mu_, type, runs - 1);
            else if ((claims + std::max(type, la_type_)) % 2 == (g_ > 0)) (*visit_)(mu_, type, 0);
        }
    }

    const char type_;
    const int k_, delta_;
    Watch& watch_;
    const Visit* visit_ = nullptr;
    int la_type_ = 0, g_ = 0, rows_ = 0, wide_ = 0, height_ = 0, growing_ = 0;
    Key la_, mu_, long_, room_, old_, new_;  // the last two are the heights of the columns
    std::vector<Mask> labels_;
    Mask once_ = 0, twice_ = 0;
};

}  // namespace primed
