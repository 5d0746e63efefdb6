// Numbers byte strings in order of first appearance. They share one buffer, so that tens of millions
// are cheap to add, and to free when the user interrupts.
#pragma once
#include <cstdint>
#include <functional>
#include <new>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/watch.hpp"

namespace primed {

class Interner {
public:
    int size() const { return static_cast<int>(ends_.size()) - 1; }
    const char* begin(int number) const { return bytes_.data() + ends_[number]; }
    const char* end(int number) const { return bytes_.data() + ends_[number + 1]; }

    // Start fetching the slot of a key; looking it up a little later then finds the slot in cache.
    uint32_t prepare(const std::string& key) const {
        const uint32_t hash = std::hash<std::string>()(key);
        __builtin_prefetch(&slots_[hash & (slots_.size() - 1)]);
        return hash;
    }

    int number(const std::string& key, uint32_t hash, Watch& watch) {
        const std::size_t at = locate(key, hash);
        if (slots_[at].number >= 0) return slots_[at].number;
        if (size() == INT32_MAX - 1) throw std::bad_alloc();
        watch.charge(footprint(1, key.size()));
        slots_[at] = {hash, size()};
        bytes_ += key;
        ends_.push_back(bytes_.size());
        if (2 * ends_.size() > slots_.size()) grow(watch);
        return size() - 1;
    }

    // Forget all keys, and give their memory back.
    void release(Watch& watch) {
        watch.refund(footprint(size(), bytes_.size()));
        Interner empty;
        std::swap(*this, empty);
    }

private:
    static double footprint(double keys, double bytes) { return 48 * keys + 2 * bytes; }

    struct Slot {
        uint32_t hash = 0;
        int number = -1;
    };

    // The slot that has a key, or else the free one where it belongs.
    std::size_t locate(const std::string& key, uint32_t hash) const {
        std::size_t at = hash & (slots_.size() - 1);
        for (; slots_[at].number >= 0; at = (at + 1) & (slots_.size() - 1)) {
            const int found = slots_[at].number;
            if (slots_[at].hash == hash && std::string_view(begin(found), end(found) - begin(found)) == key) break;
        }
        return at;
    }

    void grow(Watch& watch) {
        std::vector<Slot> larger(2 * slots_.size());
        for (Slot slot : slots_) {
            watch.tick();
            if (slot.number < 0) continue;
            std::size_t at = slot.hash & (larger.size() - 1);
            while (larger[at].number >= 0) at = (at + 1) & (larger.size() - 1);
            larger[at] = slot;
        }
        slots_.swap(larger);
    }

    std::string bytes_;
    std::vector<std::size_t> ends_{0};
    std::vector<Slot> slots_{64};
};

}  // namespace primed
