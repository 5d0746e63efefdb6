// A number that is a machine word while it fits, and otherwise any Python object that adds and multiplies.
#pragma once
#include <utility>

#include "python_objects.hpp"

namespace primed {

class Exact {
public:
    Exact(int64_t value = 0) : small_(value) {}
    Exact(const Exact& other) : small_(other.small_), big_(other.big_) { Py_XINCREF(big_); }
    Exact(Exact&& other) noexcept : small_(other.small_), big_(std::exchange(other.big_, nullptr)) {}
    ~Exact() { Py_XDECREF(big_); }

    Exact& operator=(Exact other) noexcept {
        small_ = other.small_;
        std::swap(big_, other.big_);
        return *this;
    }

    static Exact of(PyObject* object) {
        int overflow = 1;
        const int64_t value = PyLong_CheckExact(object) ? PyLong_AsLongLongAndOverflow(object, &overflow) : 0;
        if (!overflow) return value;
        const int truth = into_python([&] { return PyObject_IsTrue(object); });
        if (truth < 0) throw PythonError();
        Exact result;
        if (truth) Py_INCREF(result.big_ = object);
        return result;
    }

    Owned object() const {
        Py_XINCREF(big_);
        return own(big_ ? big_ : PyLong_FromLongLong(small_));
    }

    explicit operator bool() const { return big_ || small_; }
    bool is_small() const { return !big_; }
    bool is(int64_t value) const { return !big_ && small_ == value; }
    bool is_even_word() const { return !big_ && small_ % 2 == 0; }
    Exact half_word() const { return small_ / 2; }

    void add_product(const Exact& a, const Exact& b) {
        int64_t result;
        if (!big_ && !a.big_ && !b.big_ && !__builtin_mul_overflow(a.small_, b.small_, &result) &&
            !__builtin_add_overflow(result, small_, &result))
            small_ = result;
        else if (a && b) add_slowly(a, b);
    }

    void operator*=(const Exact& c) {
        if (int64_t result; !big_ && !c.big_ && !__builtin_mul_overflow(small_, c.small_, &result)) small_ = result;
        else if (!c.is(1)) *this = *this * c;
    }

    friend Exact operator*(const Exact& a, const Exact& b) {
        Exact product;
        product.add_product(a, b);
        return product;
    }

private:
    static Exact apply(PyObject* (*operation)(PyObject*, PyObject*), const Exact& a, const Exact& b) {
        const Owned left = a.object(), right = b.object();
        return of(own(into_python([&] { return operation(left.get(), right.get()); })).get());
    }

    __attribute__((noinline)) void add_slowly(const Exact& a, const Exact& b) {
        if (*this && (a.is(-1) || b.is(-1))) {
            *this = apply(PyNumber_Subtract, *this, a.is(-1) ? b : a);
            return;
        }
        const Exact term = a.is(1) ? b : b.is(1) ? a : apply(PyNumber_Multiply, a, b);
        *this = *this ? apply(PyNumber_Add, *this, term) : term;
    }

    int64_t small_;
    PyObject* big_ = nullptr;
};

}  // namespace primed
