"""
How far the method that the package chooses is from the quickest, on seeded cases.

Several functions estimate the time of each of their methods, from constants that were fitted. Here every method runs on
every case, and must give the same answer. The chosen one is timed together with the choosing. Nine cases in ten should
be within a factor of 2 of the best, and none beyond 10. If that fails, refit the constants in the file that the table
names. Give that name as an argument to run only its cases, and --cases to see the worst with the time of each method.
"""

import signal
import statistics
import sys
import time

from choice_cases import CHOICES

from timing import duration, number, table

#: A method is given up after so many seconds more than the chosen one took.
GRACE = 0.02
#: Each call is repeated for about so many seconds, and the least time counts.
REPEATS = 0.01


class OutOfTime(BaseException):
    pass


def give_up(*_):
    raise OutOfTime


def measure(call, patience):
    """Return the least time and the answer, or ``None`` if the method does not take the case or is too slow."""
    times = []
    try:
        while len(times) < 2 or (sum(times) < REPEATS and len(times) < 50):
            signal.setitimer(signal.ITIMER_REAL, patience)
            start = time.perf_counter()
            answer = call()
            times.append(time.perf_counter() - start)
            signal.setitimer(signal.ITIMER_REAL, 0)
    except (OutOfTime, MemoryError, ValueError):
        signal.setitimer(signal.ITIMER_REAL, 0)
        return None
    return min(times), answer


def without_zeros(answer):
    return {key: c for key, c in answer.items() if c} if isinstance(answer, dict) else answer


def compare(chosen, methods):
    """Return the time of the chosen method and those of all that are not much slower."""
    seconds, answer = measure(chosen, 60)
    times = {}
    for name, method in methods.items():
        if found := measure(method, 1.5 * seconds + GRACE):
            assert without_zeros(found[1]) == without_zeros(answer), (name, chosen)
            times[name] = found[0]
    return seconds, times


signal.signal(signal.SIGALRM, give_up)
only, rows = [word for word in sys.argv[1:] if word in CHOICES], []
for file in only or CHOICES:
    results, offered = [], set()
    for case, chosen, methods in CHOICES[file]():
        seconds, times = compare(chosen, methods)
        offered.update(methods)
        results.append((seconds / min(seconds, *times.values(), float("inf")), seconds, times, case))
    assert offered == {name for result in results for name in result[2]}, "a method has finished on no case"
    results.sort(key=lambda result: result[0])
    for ratio, seconds, times, case in results[-12:] if "--cases" in sys.argv else []:
        print(number(ratio), duration(seconds), case, {name: duration(t) for name, t in times.items()})
    ratios = [result[0] for result in results]
    within = f"{sum(ratio <= 2 for ratio in ratios) / len(ratios):.0%}"
    rows.append([f"``{file}``", len(ratios), number(statistics.median(ratios)), within, number(ratios[-1])])
table(
    "The time of the chosen method over that of the best", ["Choice in", "Cases", "Median", "Within 2", "Worst"], rows
)
