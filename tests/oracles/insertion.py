"""The insertion algorithms, step by step as they are defined."""

from itertools import pairwise
from math import ceil

from .involutions import gammas


def primed(x):
    return x != ceil(x)


def switch(x, y):
    return ceil(x) - primed(y) / 2, ceil(y) - primed(x) / 2


def segment(T, k, by_column):
    """Return the boxes of a row or column in order, and its first empty box."""
    found = sorted(box for box in T if box[by_column] == k)
    return found, (len(found), k) if by_column else (k, k + len(found))


def row_word(T):
    return [T[box] for box in sorted(T, key=lambda box: (-box[0], box[1]))]


def eg_step(T, w):
    """Definition 3.1. Return the paths, and whether it ends in column insertion."""
    weak, strict, by_column = [], [], False
    while True:
        found, empty = segment(T, len(weak), by_column)
        larger = [box for box in found if ceil(w) < ceil(T[box])]
        if not larger:
            T[empty] = ceil(w) if empty[0] == empty[1] else w
            return [*weak, empty], [*strict, empty], primed(w) if empty[0] == empty[1] else by_column
        m, M = next(box for box in found if ceil(w) <= ceil(T[box])), larger[0]
        weak.append(m)
        strict.append(M)
        if m != M:
            T[m], T[M] = switch(T[m], T[M])
            w += 1
        elif m[0] == m[1]:
            T[m], w = ceil(w), T[m] - primed(w) / 2
        else:
            T[m], w = w, T[m]
        by_column = by_column or m[0] == m[1]


def orthogonal_eg(word, index):
    P, Q = {}, {}
    for label, letter in zip(index, word):
        weak, _, by_column = eg_step(P, letter)
        Q[weak[-1]] = label - by_column / 2
    return P, Q


def sagan_worley(word, index, orthogonal):
    """Definition 5.1."""
    P, Q = {}, {}
    for label, u in zip(index, word):
        k, by_column = 0, False
        while True:
            found, empty = segment(P, k, by_column)
            hit = [box for box in found if (u < P[box] if primed(u) == by_column else u <= P[box])]
            if not hit:
                if orthogonal and empty[0] == empty[1] and primed(u):
                    u, by_column = ceil(u), True
                P[empty], Q[empty] = u, label - by_column / 2
                break
            box, v, k = hit[0], P[hit[0]], k + 1
            if box[0] != box[1]:
                P[box], u = u, v
                continue
            by_column = True
            if ceil(u) == ceil(v):
                u = ceil(v)
            else:
                P[box], u = switch(u, v) if orthogonal else (u, v)
    return P, Q


def mixed(word, index, orthogonal):
    """Definition 5.17 and Definition 5.18."""
    U, Q = {}, {}
    for label, letter in zip(index, word):
        minus, u, k = primed(letter), ceil(letter), 0
        while True:
            found, empty = segment(U, k, primed(u))
            hit = [box for box in found if u < U[box][1]]
            if not hit:
                U[empty] = (minus, u)
                Q[empty] = label - (minus and not (orthogonal and empty[0] == empty[1])) / 2
                break
            (r, c), (other, v) = hit[0], U[hit[0]]
            if r == c and orthogonal:
                U[r, c], minus = (minus, u), other
            else:
                U[r, c] = (other, u)
            u = v - 0.5 if r == c else v
            k = c + 1 if primed(u) else r + 1
    return {(r, c): u - (orthogonal and minus and r == c) / 2 for (r, c), (minus, u) in U.items()}, Q


def _fits(T, box, a):
    U = {**T, box: a}
    shifted = all(r == 0 or (r - 1, c) in U for r, c in U)
    return shifted and all(x < U.get(after, x + 1) for (r, c), x in U.items() for after in [(r + 1, c), (r, c + 1)])


def symplectic_hecke(word, index):
    P, Q = {}, {}
    for label, a in zip(index, word):
        k, by_column = 0, False
        while True:
            found, (i, j) = segment(P, k, by_column)
            hit = [box for box in found if P[box] > a]
            if not hit:
                break
            box, b, fits = hit[0], P[hit[0]], _fits(P, hit[0], a)
            diagonal = not by_column and box == (k, k)
            by_column = by_column or diagonal or (box == (k, k + 1) and not fits and (k + 1, k + 1) not in P)
            if diagonal and (a - b) % 2:
                b += 1
            elif fits:
                P[box] = a
            a, k = b, k + 1
        if _fits(P, (i, j), a):
            P[i, j], Q[i, j] = a, (label - by_column / 2,)
        elif by_column or i == j:
            Q[segment(P, i - 1, False)[0][-1]] += (label - 0.5,)
        else:
            Q[segment(P, j - 1, True)[0][-1]] += (label,)
    return P, Q


def shifted_hecke(word, index):
    P, Q = symplectic_hecke([2 * a for a in word], index)
    return {box: a / 2 for box, a in P.items()}, Q


def gamma_tableau(T, rest):
    """Section 4.2."""
    order = sorted(T, key=lambda box: (-box[0], box[1]))
    return dict(zip(order, gammas(row_word(T) + list(rest))))


def cycle_sequences(word):
    """Return cseq_i for i = 0, ..., n."""
    T, result = {}, [[]]
    for i, letter in enumerate(word, 1):
        eg_step(T, letter)
        cycles = gamma_tableau(T, word[i:])
        result.append([(cycles[r, c], T[r, c]) for r, c in sorted(T) if r == c])
    return result


def tau(word):
    result = {cycle: cycle for cycle in gammas(word) if cycle}
    sequences = cycle_sequences(word)
    for before, after in pairwise(sequences):
        if before != after and len(before) == len(after):
            (a, _), (b, _) = next((x, y) for x, y in zip(before, after) if x != y)
            result[a], result[b] = result[b], result[a]
    return result
