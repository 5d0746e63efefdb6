// Power series in one variable, cut off after a fixed number of coefficients.
#pragma once
#include <algorithm>
#include <vector>

#include "support/exact.hpp"

namespace primed {

// The function constant + slope * variable. One that divides also has the inverse of its constant.
struct Linear {
    Exact constant, slope = 0, inverse = 0;

    bool is_one() const { return constant.is(1) && !slope; }
    Linear operator*(const Exact& c) const { return {constant * c, slope * c}; }
};

class Series {
public:
    explicit Series(std::size_t length = 0) : length_(length) {}

    explicit operator bool() const { return !c_.empty(); }
    std::size_t size() const { return c_.size(); }
    const Exact& operator[](std::size_t i) const { return c_[i]; }

    Series& reset(std::size_t length, const Exact& constant = 0) {
        length_ = length;
        c_.clear();
        if (constant) c_.push_back(constant);
        return *this;
    }

    // Add f times another series.
    Series& add(const Series& other, const Linear& f) {
        const std::size_t size = other.size(), raised = f.slope && size ? std::min(size + 1, length_) : size;
        if (c_.empty() && f.is_one()) {
            c_ = other.c_;
            return *this;
        }
        if (c_.size() < raised) c_.resize(raised);
        for (std::size_t i = 0; f.constant && i < size; ++i) c_[i].add_product(other[i], f.constant);
        for (std::size_t i = 1; f.slope && i < raised; ++i) c_[i].add_product(other[i - 1], f.slope);
        return trim();
    }

    // The coefficients before `first` count as 0, and are left alone.
    Series& multiply(const Linear& f, std::size_t first = 0) {
        if (f.is_one() || c_.size() <= first) return *this;
        if (f.slope && c_.size() < length_) c_.emplace_back();
        for (std::size_t i = c_.size(); i-- > first;) {
            c_[i] *= f.constant;
            if (i > first) c_[i].add_product(c_[i - 1], f.slope);
        }
        return trim();
    }

    Series& divide(const Linear& f) {
        if (f.is_one() || c_.empty()) return *this;
        if (f.slope) c_.resize(length_);
        const Exact minus_slope = f.slope * -1;
        for (std::size_t i = 0; i < c_.size(); ++i) {
            if (i) c_[i].add_product(c_[i - 1], minus_slope);
            c_[i] *= f.inverse;
        }
        return trim();
    }

private:
    Series& trim() {
        while (!c_.empty() && !c_.back()) c_.pop_back();
        return *this;
    }

    std::size_t length_;
    std::vector<Exact> c_;
};

}  // namespace primed
