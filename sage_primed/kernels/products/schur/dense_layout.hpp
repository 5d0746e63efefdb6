// The place of each state of a region in a dense array.
//
// A state is a head (its first few rows) and a tail (the rest). Each tail owns a block: its heads,
// in order of degree. Tails with the same first row allow the same heads, and form a group. So a
// box added in the tail moves a whole block at once, which vectorises, and a box added in the head
// follows a small table that the group shares.
#pragma once
#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "products/schur/row_states.hpp"

namespace primed {

struct TailGroup {
    std::vector<uint32_t> heads;           // as numbered in Layout::heads
    std::vector<uint32_t> in_previous;     // where the group before this one has each head
    std::vector<uint32_t> below;           // below[g]: how many heads have a degree under g
    std::vector<std::vector<Edge>> edges;  // for each row of the head
    std::vector<uint32_t> edges_up_to;     // [g * rows + row]: how many end in degree g or less
    uint32_t first_tail = 0, end_tail = 0;
    std::vector<const Edge*> tail_edges;  // for each row of the tail, the first that ends here
    int need = 0;                         // the least degree of a head
};

class Layout {
public:
    const Region region;
    const RowStates heads;
    std::vector<TailGroup> groups;
    const RowStates tails;
    std::vector<uint32_t> root;  // for each tail, the end of its chain of edges in the tail's first row

    // Heads get enough rows to have about so many states.
    static constexpr int BLOCK_SIZE = 1500;

    Layout(const Region& shapes, Watch& watch)
        : region(with_tail(shapes)),
          heads(region, 0, head_rows(region), std::vector<int>(region.room[0] + 1, 0), /*by_lead=*/false, watch),
          tails(region, heads.rows, region.rows(), make_groups(watch), /*by_lead=*/true, watch),
          root(tails.states.size()) {
        for (uint32_t t = 0; t < root.size(); ++t) {
            TailGroup& group = groups[tails.states[t].lead];
            if (!group.end_tail) group.first_tail = t;
            group.end_tail = t + 1;
            root[t] = t;
        }
        for (Edge edge : tails.edges[0]) root[edge.to] = root[edge.from];
        while (!groups.back().end_tail) groups.pop_back();
        watch.charge(8.0 * groups.size() * tails.rows);
        for (TailGroup& group : groups)
            for (const std::vector<Edge>& row : tails.edges)
                group.tail_edges.push_back(std::partition_point(row.data(), row.data() + row.size(),
                                                                [&](Edge edge) { return edge.to < group.first_tail; }));
    }

    // The highest degree of a head on this tail, among the states of at most `degree`.
    int reach(uint32_t tail, int degree) const {
        return std::min(tails.states[tail].slack, degree - tails.states[tail].degree);
    }

    // One past the last tail of a group that has states of at most `degree`.
    uint32_t end_tail(const TailGroup& group, int degree) const {
        const RowStates::State* states = tails.states.data();
        return std::partition_point(states + group.first_tail, states + group.end_tail,
                                    [&](RowStates::State tail) { return tail.degree + group.need <= degree; }) -
               states;
    }

private:
    // Add a last row that is far below the others and never grows, if a tail needs one.
    static Region with_tail(Region region) {
        while (region.rows() < 2) {
            region.start.push_back(-(1 << 29) - region.rows());
            region.room.push_back(0);
            region.cap.push_back(region.degree);
        }
        return region;
    }

    static int head_rows(const Region& region) {
        int rows = 1, moving = 1;
        double size = region.room[0] + 1;
        while (size < BLOCK_SIZE && rows + 1 < region.rows() && rows < 16) {
            int room = region.room[rows++];
            if (room) size *= std::min(room + 1.0, 1 + double(region.degree) / ++moving);
        }
        return rows;
    }

    // Return the least degree of a head for each gain of the tail's first row.
    std::vector<int> make_groups(Watch& watch) {
        const int rows = heads.rows;
        const uint32_t absent = -1;
        std::vector<int> needs;
        std::vector<uint32_t> place(heads.states.size()), previous(place);
        for (int lead = 0; lead <= region.room[rows]; ++lead) {
            const int top = region.degree - lead;
            const double bytes = (8 + 8.0 * rows) * place.size() + 4.0 * (rows + 1) * (top + 2);
            watch.tick(place.size() * rows + top);
            watch.charge(bytes);
            TailGroup group;
            group.heads.reserve(place.size());
            group.in_previous.reserve(place.size());
            group.below.assign(top + 2, 0);
            for (uint32_t h = 0; h < place.size(); ++h) {
                place[h] = absent;
                int last = heads.values[std::size_t(h) * rows + rows - 1];
                if (heads.states[h].degree > top || region.start[rows] + lead > highest_after(last)) continue;
                place[h] = group.heads.size();
                group.heads.push_back(h);
                group.in_previous.push_back(previous[h]);
                ++group.below[heads.states[h].degree + 1];
            }
            if (group.heads.empty()) break;
            std::partial_sum(group.below.begin(), group.below.end(), group.below.begin());
            group.need = heads.states[group.heads[0]].degree;
            group.edges.resize(rows);
            group.edges_up_to.resize(std::size_t(top + 1) * rows);
            for (int row = 0; row < rows; ++row) {
                std::vector<Edge>& edges = group.edges[row];
                edges.reserve(group.heads.size());
                for (Edge edge : heads.edges[row])
                    if (place[edge.to] != absent && place[edge.from] != absent)
                        edges.push_back({place[edge.to], place[edge.from]});
                uint32_t count = 0;
                for (int g = 0; g <= top; ++g) {
                    while (count < edges.size() && edges[count].to < group.below[g + 1]) ++count;
                    group.edges_up_to[std::size_t(g) * rows + row] = count;
                }
            }
            needs.push_back(group.need);
            groups.push_back(std::move(group));
            place.swap(previous);
        }
        return needs;
    }
};

}  // namespace primed
