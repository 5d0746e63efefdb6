// Threads that live for one loop. None outlasts a call, so a forked process has nothing to inherit.
#pragma once
#include <signal.h>

#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

#include "watch.hpp"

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

// Call task(i, pulse) for each i < count. Tasks neither allocate nor touch Python.
template <class Task>
void share(std::size_t count, int threads, Watch& watch, Task task) {
    std::atomic<bool> stop{false};
    Pulse own(&watch, stop);
    if (threads <= 1 || count <= 1) {
        for (std::size_t i = 0; i < count; ++i) task(i, own);
        return;
    }
    std::atomic<std::size_t> next{0}, finished{0};
    auto work = [&](Pulse& pulse) {
        for (std::size_t i; (i = next++) < count; ++finished) task(i, pulse);
    };
    struct Helpers {
        std::atomic<bool>& stop;
        std::vector<std::thread> threads;
        ~Helpers() {
            stop = true;
            for (std::thread& thread : threads) thread.join();
        }
    } helpers{stop, {}};
    helpers.threads.reserve(threads);

    // Helpers start with all signals blocked, so that Sage's handlers run on the calling thread.
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    try {
        for (std::size_t i = 1; i < std::min<std::size_t>(threads, count); ++i)
            helpers.threads.emplace_back([&] {
                Pulse pulse(nullptr, stop);
                try {
                    work(pulse);
                } catch (const Pulse::Stopped&) {
                }
            });
    } catch (const std::exception&) {
        // No more threads are to be had: those that started do the work.
    }
    pthread_sigmask(SIG_SETMASK, &before, nullptr);

    work(own);
    while (finished < count) {
        watch.poll();
        std::this_thread::yield();
    }
}

}  // namespace primed
