"""Measure cold, and print tables that can be pasted into the manual."""

import gc
import multiprocessing
import resource
import statistics
import sys
import time
from pathlib import Path

import symfn

from sage_primed import shifted_lr_product
from sage_primed.algebra.functions.strict_partitions import unchecked_partition
from sage_primed.involutions.polynomials.orthogonal_limit import terms_by_rank_conditions
from sage_primed.reading.letters import letter
from sage_primed.sets.trees import path_counts
from sage_primed.tableaux.sets.growth import kept_tables
from sage_primed.words.k_knuth import classes_below

#: U is the time of shifted_lr_product on the square of this shape.
HEADLINE = (13, 11, 9, 7, 5, 3, 1)


def clear_caches():
    unchecked_partition.cache_clear()
    letter.cache_clear()
    kept_tables.cache_clear()
    path_counts.cache_clear()
    terms_by_rank_conditions.cache_clear()
    classes_below.cache_clear()
    symfn.clear_caches()


def side_by_side(*calls):
    """
    Return the median time and the result of each call, given as (function, *arguments).

    The calls take turns, so that a change in the machine's speed meets them all. Each run is cold.
    """
    times, results = [[] for _ in calls], [None] * len(calls)
    gc.collect()
    deadline = time.perf_counter() + len(calls)
    while not times[0] or (time.perf_counter() < deadline and len(times[0]) < 201):
        for i, (function, *arguments) in enumerate(calls):
            results[i] = None
            clear_caches()
            start = time.perf_counter()
            results[i] = function(*arguments)
            times[i].append(time.perf_counter() - start)
    return [(statistics.median(runs), result) for runs, result in zip(times, results)]


def cold(function, *arguments):
    return side_by_side((function, *arguments))[0]


def unit():
    """Return U, in seconds."""
    return cold(shifted_lr_product, HEADLINE, HEADLINE)[0]


def in_units(*calls):
    """Return the time in U and the result of each call, with U measured in turns beside them."""
    (u, _), *measured = side_by_side((shifted_lr_product, HEADLINE, HEADLINE), *calls)
    return [(seconds, seconds / u, result) for seconds, result in measured]


def peak_bytes():
    """A forked child maps the code of each library anew as it runs it. On Linux that is left out."""
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    if sys.platform == "darwin":
        return peak
    return 1024 * peak - int(Path("/proc/self/statm").read_text().split()[2]) * resource.getpagesize()


def in_child(function, *arguments, patience=None):
    """
    Run once in a fork. Return the time, the length of the result, and the growth of the peak memory.

    Return ``None`` if it passes the memory limit, or has not finished after ``patience`` seconds.
    """

    def child(connection):
        before, start = peak_bytes(), time.perf_counter()
        try:
            result = function(*arguments)
        except MemoryError:
            return connection.send(None)
        connection.send((time.perf_counter() - start, len(result), max(peak_bytes() - before, 0)))

    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=child, args=(sender,))
    process.start()
    sender.close()
    measured = receiver.recv() if receiver.poll(patience) else None
    process.kill()
    process.join()
    return measured


def duration(seconds):
    for unit, size in [("s", 1), ("ms", 1e-3), ("µs", 1e-6)]:
        if seconds >= size or unit == "µs":
            return f"{number(seconds / size)} {unit}"


def number(value):
    return f"{value:,.0f}" if value >= 100 else f"{value:#.2g}".rstrip(".")


def name(shape):
    return "(" + ",".join(map(str, shape)) + ")"


def table(title, header, rows):
    def text(cell):  # a lone hyphen would show as a bullet
        return f"{cell:,}" if isinstance(cell, int) else "–" if cell == "-" else cell

    rows = [header, *(list(map(text, row)) for row in rows)]
    widths = [max(len(row[i]) for row in rows) for i in range(len(header))]
    rule = ["=" * width for width in widths]
    print(f"\n.. table:: {title}\n")
    for row in [rule, rows[0], rule, *rows[1:], rule]:
        print("   " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip(), flush=True)
