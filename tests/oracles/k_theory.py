"""Set-valued tableaux, plane partitions and decomposition tableaux, by trying every filling. The code of k is 2k."""

from collections import Counter
from functools import cache
from itertools import combinations, combinations_with_replacement, pairwise, product, zip_longest


def diagram(outer, inner=()):
    return [(r, r + i) for r, (a, b) in enumerate(zip_longest(outer, inner, fillvalue=0)) for i in range(b, a)]


def filled(boxes, entries, may_stand):
    """List the dicts from boxes to entries in which each entry may stand beside those before it."""
    found = [{}]
    for r, c in boxes:
        found = [T | {(r, c): entry} for T in found for entry in entries if may_stand(T, r, c, entry)]
    return found


def set_valued(outer, inner, n, primed_diagonal, weak=False, most=None):
    """List the tableaux in n numbers, with at most so many letters."""
    boxes, choose = diagram(outer, inner), combinations_with_replacement if weak else combinations
    most = 2 * n * len(boxes) if most is None else most

    def may_stand(T, r, c, box):
        if sum(map(len, T.values())) + len(box) + len(boxes) - len(T) - 1 > most:
            return False
        in_row = all(a < b or (a == b and a % 2 == 0) for a in T.get((r, c - 1), ()) for b in box)
        in_column = all(a < b or (a == b and a % 2) for a in T.get((r - 1, c), ()) for b in box)
        return in_row and in_column and (primed_diagonal or r < c or all(a % 2 == 0 for a in box))

    sizes = range(1, most - len(boxes) + 2)
    return filled(boxes, [box for k in sizes for box in choose(range(1, 2 * n + 1), k)], may_stand)


def weight(codes, n):
    counts = Counter((code + 1) // 2 for code in codes)
    return tuple(counts[k] for k in range(1, n + 1))


def as_boxes(tableau):
    return {(r, c): box for r, row in enumerate(tableau._codes) for c, box in enumerate(row, r) if box}


def series(outer, inner, n, primed_diagonal, beta):
    tableaux = set_valued(outer, inner, n, primed_diagonal)
    weights = Counter(weight([code for box in T.values() for code in box], n) for T in tableaux)
    return {e: count * beta ** (sum(e) - sum(outer) + sum(inner)) for e, count in weights.items()}


def dual_series(outer, inner, n, any_diagonal, beta):
    """A number counts the columns that have it and the rows that have its prime."""

    def may_stand(T, r, c, code):
        return T.get((r, c - 1), 0) <= code >= T.get((r - 1, c), 0) and (any_diagonal or r < c or code % 2)

    total = Counter()
    for T in filled(diagram(outer, inner), range(1, 2 * n + 1), may_stand):
        lines = {(code, box[1 - code % 2]) for box, code in T.items()}
        total[weight([code for code, _ in lines], n)] += (-beta) ** (len(T) - len(lines))
    return dict(total)


def is_hook_word(word):
    """Whether it falls weakly, and then rises strictly."""
    rises = [a < b for a, b in pairwise(word)]
    return rises == sorted(rises)


@cache
def is_decomposition_tableau(rows):
    """Each row is a hook word, and the row under it followed by it has no longer hook subword."""
    longer = (word for upper, lower in pairwise(rows) for word in combinations(lower + upper, len(upper) + 1))
    return all(map(is_hook_word, rows)) and not any(map(is_hook_word, longer))


def is_set_valued_decomposition_tableau(rows):
    return all(map(is_decomposition_tableau, product(*(product(*row) for row in rows))))
