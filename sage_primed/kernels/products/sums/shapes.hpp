// Strict partitions and skew shapes as vectors of their parts.
#pragma once
#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace primed {

inline int part_of(const std::vector<int>& shape, std::size_t row) { return row < shape.size() ? shape[row] : 0; }

inline bool contains(const std::vector<int>& outer, const std::vector<int>& inner) {
    return inner.size() <= outer.size() &&
           std::equal(inner.begin(), inner.end(), outer.begin(), std::less_equal<int>());
}

// Drop the empty rows of a skew shape, and slide its pieces together. Its function stays the same.
inline void compact(std::vector<int>& outer, std::vector<int>& inner) {
    inner.resize(outer.size());
    std::size_t first = outer.size();
    for (int r = outer.size() - 1, slide = 0, below = 0; r >= 0; --r) {
        const int a = outer[r], b = inner[r];
        if (a == b) continue;
        slide = std::max(slide, b - below - 1);
        outer[--first] = below = a - slide;
        inner[first] = b ? b - slide : 0;
    }
    outer.erase(outer.begin(), outer.begin() + first);
    inner.erase(inner.begin(), inner.begin() + first);
    while (!inner.empty() && !inner.back()) inner.pop_back();
}

}  // namespace primed
