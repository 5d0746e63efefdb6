// What every long computation owes its user: it stops on Ctrl-C, and it keeps to the memory limit.
#pragma once
#include <Python.h>

#include <chrono>
#include <cstddef>
#include <exception>
#include <thread>

namespace primed {

// Unwinds C++ code when a Python exception is set. Cython's `except +` passes that exception on.
struct PythonError : std::exception {};

// Make a call that may let go of the GIL. An interpreter that is shutting down ends a daemon thread in
// such a call by unwinding it, and the process aborts if Cython's `except +` catches that. So the thread
// sleeps instead until the process ends. This is for those that pauses.py has not stopped before.
template <class Call>
auto into_python(Call call) {
    struct Guard {
        bool returned = false;
        ~Guard() {
            while (!returned) std::this_thread::sleep_for(std::chrono::hours(1));
        }
    } guard;
    auto result = call();
    guard.returned = true;
    return result;
}

// One for each computation, used only by the thread that holds the GIL.
class Watch {
public:
    // Count `work` elementary steps, and look for signals now and then.
    void tick(std::size_t work = 1) {
        work_ += work;
        if (work_ >= (1 << 15)) poll();
    }

    void poll() {
        work_ = 0;
        auto now = std::chrono::steady_clock::now();
        if (last_ == decltype(last_)()) last_ = now;
        if (now - last_ > std::chrono::milliseconds(50)) {
            // Let other Python threads run: timers, a notebook's output, a Dask worker's heartbeat.
            PyObject* nothing = call("pause", nullptr);
            Py_DECREF(nothing);
            last_ = std::chrono::steady_clock::now();
        }
        if (into_python([] { return PyErr_CheckSignals(); }) < 0) throw PythonError();
    }

    // Announce an allocation before making it.
    void charge(double bytes) {
        foresee(bytes);
        used_ += bytes;
    }

    double used() const { return used_; }

    void refund(double bytes) { used_ -= bytes; }

    // Raise MemoryError if `bytes` more would pass the limit.
    void foresee(double bytes) {
        if (used_ + bytes <= allowed_) return;
        PyObject* limit = call("require", "d", used_ + bytes);
        allowed_ = PyLong_AsDouble(limit);
        Py_DECREF(limit);
    }

private:
    template <class... Arguments>
    static PyObject* call(const char* function, const char* format, Arguments... arguments) {
        PyObject* module = into_python([] { return PyImport_ImportModule("sage_primed.kernels.support.pauses"); });
        if (!module) throw PythonError();
        PyObject* result = into_python([&] { return PyObject_CallMethod(module, function, format, arguments...); });
        Py_DECREF(module);
        if (!result) throw PythonError();
        return result;
    }

    std::size_t work_ = 0;
    std::chrono::steady_clock::time_point last_;
    double used_ = 0;
    double allowed_ = 1 << 20;  // resources.LEAST_MEMORY_LIMIT
};

// What one item of a dict from tuples of `parts` integers to integers takes in CPython.
inline double term_bytes(std::size_t parts) { return 160 + 8.0 * parts; }

}  // namespace primed
