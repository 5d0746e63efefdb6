// Threads that live for one product. None outlasts a call, so a forked process has nothing to inherit.
#pragma once
#include <signal.h>

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "support/watch.hpp"

namespace primed {

// A task reports its work here, and is unwound if the computation has been interrupted.
class Pulse {
public:
    struct Stopped {};

    Pulse(Watch* watch, const std::atomic<bool>& stop) : watch_(watch), stop_(stop) {}

    void tick(std::size_t work) {
        if (watch_) watch_->tick(work / 8 + 1);
        else if (stop_.load(std::memory_order_relaxed)) throw Stopped();
    }

private:
    Watch* watch_;
    const std::atomic<bool>& stop_;
};

class ThreadPool {
public:
    explicit ThreadPool(Watch& watch) : watch_(watch) {}

    ~ThreadPool() {
        stop_ = true;
        announce();
        for (std::thread& helper : helpers_) helper.join();
    }

    // Call task(i, pulse) for each i < count, on up to `threads` threads. Tasks neither allocate nor
    // touch Python. After an exception the pool is of no further use.
    template <class Task>
    void share(std::size_t count, std::size_t threads, Task task) {
        Pulse pulse(&watch_, stop_);
        if (threads <= 1 || count <= 1) {
            for (std::size_t i = 0; i < count; ++i) task(i, pulse);
            return;
        }
        hire(threads - 1);
        task_ = std::ref(task);
        count_ = count;
        next_ = 0;
        open_ = true;
        announce();
        try {
            work(pulse);
            for (open_ = false; busy_; std::this_thread::yield()) watch_.poll();
        } catch (...) {
            stop_ = true;
            for (open_ = false; busy_;) std::this_thread::yield();
            throw;
        }
    }

private:
    void work(Pulse& pulse) {
        for (std::size_t i; (i = next_++) < count_;) task_(i, pulse);
    }

    void announce() {
        {
            std::lock_guard<std::mutex> lock(mutex_);
            ++round_;
        }
        wake_.notify_all();
    }

    void help() {
        Pulse pulse(nullptr, stop_);
        for (unsigned seen = 0; !stop_;) {
            // The next loop usually comes sooner than a sleeping thread could wake.
            for (int i = 0; i < 2000 && round_ == seen; ++i) std::this_thread::yield();
            {
                std::unique_lock<std::mutex> lock(mutex_);
                wake_.wait(lock, [&] { return round_ != seen; });
                seen = round_;
            }
            ++busy_;  // before looking at open_, so that share() cannot return under us
            try {
                if (open_) work(pulse);
            } catch (const Pulse::Stopped&) {
            }
            --busy_;
        }
    }

    void hire(std::size_t count) {
        if (helpers_.size() >= count) return;
        // Helpers start with all signals blocked, so that Sage's handlers run on the calling thread.
        sigset_t all, before;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &before);
        try {
            while (helpers_.size() < count) helpers_.emplace_back([this] { help(); });
        } catch (const std::exception&) {
            // No more threads are to be had: those that started do the work.
        }
        pthread_sigmask(SIG_SETMASK, &before, nullptr);
    }

    Watch& watch_;
    std::vector<std::thread> helpers_;
    std::function<void(std::size_t, Pulse&)> task_;
    std::size_t count_ = 0;
    std::atomic<std::size_t> next_{0};
    std::atomic<unsigned> round_{0}, busy_{0};
    std::atomic<bool> open_{false}, stop_{false};
    std::mutex mutex_;
    std::condition_variable wake_;
};

}  // namespace primed
