// How long each row of a shape nu in the product of la and mu can be, and the region that follows from that.
//
// A tableau of shape nu / la rectifies to the shape mu, and any part of it to a shape inside mu. A rectangle of
// a rows and b columns rectifies to (a + b - 1, a + b - 3, ...) at least. Cutting it at the diagonal instead gives
// Weyl's bound nu_(i+j) <= la_i + mu_j. The same holds for the increasing tableaux of K-theory.
#pragma once
#include <algorithm>
#include <vector>

#include "products/schedule/region.hpp"
#include "products/sums/shapes.hpp"

namespace primed {

// Lower `ceiling` by what fits in mu.
inline void bound_rows(std::vector<int>& ceiling, const std::vector<int>& la, const std::vector<int>& mu) {
    const int rows = ceiling.size();
    // least[k]: the most that a + b - 1 can be, if the shorter side is k. widest[a]: the most that b can be.
    std::vector<int> table(2 * rows + 2);
    int *least = table.data(), *widest = least + rows + 1;
    least[0] = 1 << 29;
    for (int i = 0; i < rows; ++i) least[i + 1] = part_of(mu, i) ? std::min(least[i], mu[i] + 2 * i) : 0;
    for (int a = 1; a <= rows; ++a) {
        int width = std::max(least[a] + 1 - a, a - 1);
        while (0 < width && width < a && a + width - 1 > least[width]) --width;
        widest[a] = width;
    }
    for (int r = 0; r < rows; ++r)
        for (int i = 0; i <= r; ++i) {
            const int part = part_of(la, i);
            ceiling[r] =
                std::min({ceiling[r], part + part_of(mu, r - i), std::max(part + i - r, 0) + widest[r - i + 1]});
        }
}

inline void bound_product(std::vector<int>& ceiling, const std::vector<int>& la, const std::vector<int>& mu) {
    bound_rows(ceiling, la, mu);
    bound_rows(ceiling, mu, la);
    for (std::size_t r = 1; r < ceiling.size(); ++r) ceiling[r] = std::min(ceiling[r], std::max(ceiling[r - 1] - 1, 0));
    while (!ceiling.empty() && !ceiling.back()) ceiling.pop_back();
}

// The shapes under a ceiling that la passes through when mu acts. Their sum dominates them.
inline Region growth_region(const std::vector<int>& la, const std::vector<int>& mu, const std::vector<int>& ceiling) {
    const std::size_t rows = ceiling.size();
    Region region{std::vector<int>(rows), std::vector<int>(rows), std::vector<int>(rows)};
    for (std::size_t r = 0, gained = 0; r < rows; ++r) {
        region.start[r] = part_of(la, r);
        region.room[r] = ceiling[r] - part_of(la, r);
        region.cap[r] = gained += part_of(mu, r);
    }
    for (int part : mu) region.degree += part;
    return region;
}

}  // namespace primed
