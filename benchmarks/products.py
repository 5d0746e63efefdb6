"""Squares and other products of Q-functions, beside products of Schur functions in lrcalc and symfn."""

import gc
import random
from pathlib import Path

import lrcalc
import symfn
from matplotlib.figure import Figure

from sage_primed import get_thread_count, set_thread_count, shifted_lr_product

from timing import cold, duration, in_child, name, number, side_by_side, table


def falling(top, step=1):
    return tuple(range(top, 0, -step))


def symfn_square(shape):
    return symfn.schur_multiply([(shape, 1)], [(shape, 1)])


def on_one_thread(la, mu):
    before = get_thread_count()
    set_thread_count(1)
    terms = shifted_lr_product(la, mu)
    set_thread_count(before)
    return terms


def memory():
    rows = []
    for la in [falling(13, 2), falling(15, 2)]:
        seconds, terms, size = in_child(shifted_lr_product, la, la)
        rows.append([name(la), terms, duration(seconds), f"{size / 2**20:.0f} MiB"])
    table("Memory, in a new process", ["Square of", "Terms", "Time", "Peak growth"], rows)


def squares():
    rows, points = [], []
    for la, theirs in [(falling(3, 2), falling(2)), *((falling(2 * n - 1, 2), falling(n)) for n in (3, 4, 5, 6, 7))]:
        (ours, terms), (slow, plain), (fast, _) = side_by_side(
            (shifted_lr_product, la, la), (lrcalc.mult, theirs, theirs), (symfn_square, theirs)
        )
        points.append([(len(terms), ours), (len(plain), slow), (len(plain), fast)])
        times = [duration(ours), name(theirs), len(plain), duration(slow), duration(fast)]
        rows.append([name(la), len(terms), *times, number(slow / ours), number(fast / ours)])
    header = ["Q squared", "Terms", "Ours", "s squared", "Terms", "lrcalc", "symfn", "lrcalc/ours", "symfn/ours"]
    table(f"Squares, with up to {get_thread_count()} threads", header, rows)
    plot_squares(points)


def plot_squares(points):
    figure = Figure(figsize=(6.4, 3.8), layout="constrained")
    axes = figure.subplots()
    styles = [("sage_primed, Q", "#0072B2", "o"), ("lrcalc, s", "#D55E00", "s"), ("symfn, s", "#009E73", "^")]
    for series, (label, colour, marker) in zip(zip(*points), styles):
        axes.loglog(*zip(*series), label=label, color=colour, marker=marker)
    axes.set(xlabel="terms of the square", ylabel="seconds")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(Path(__file__).parent.parent / "docs/pictures/squares.png", dpi=110)


def other_shapes():
    source = random.Random(0)
    pairs = [
        (falling(15, 3), falling(15, 3)),
        (falling(14), falling(14)),
        ((13, *falling(11)), falling(11)),
        (falling(12), falling(7)),
        (falling(10), falling(13, 2)),
        ((40,), falling(22, 3)),
        ((200,), (150,)),
        ((70, 3), (65, 2)),
    ]
    pairs += [[tuple(sorted(source.sample(range(1, 15), 5), reverse=True)) for _ in "ab"] for _ in range(4)]
    rows = []
    for la, mu in pairs:
        (ours, terms), (alone, _), (fast, plain) = side_by_side(
            (shifted_lr_product, la, mu), (on_one_thread, la, mu), (symfn_square, falling(6))
        )
        ratio = number(fast / len(plain) / (ours / len(terms))) if len(terms) > 100 else "-"
        rows.append([name(la), name(mu), len(terms), duration(ours), duration(alone), ratio])
    header = ["First", "Second", "Terms", "Ours", "One thread", "symfn/ours, per term"]
    table(f"Other shapes, beside symfn on {name(falling(6))} squared", header, rows)


def pruning():
    la = falling(13, 2)
    full, terms = cold(shifted_lr_product, la, la)
    rows = [["full product", len(terms), duration(full), "1"]]
    for max_part in (22, 18, 15):
        seconds, cut = cold(shifted_lr_product, la, la, "Q", max_part)
        rows.append([f"max_part={max_part}", len(cut), duration(seconds), number(full / seconds)])
    keys = [list(shape) for shape in terms]
    gc.disable()  # as the kernel does
    seconds, _ = cold(lambda: dict(zip(map(tuple, keys), terms.values())))
    gc.enable()
    rows.append(["only a dict of as many new tuples", len(terms), duration(seconds), number(full / seconds)])
    table(f"Parts of {name(la)} squared", ["Part", "Terms", "Time", "Times faster"], rows)


memory()
squares()
other_shapes()
pruning()
