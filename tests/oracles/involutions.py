"""Involutions as dicts that leave out their fixed points."""

from itertools import combinations, product
from math import ceil


def at(z, i):
    return z.get(i, i)


def s(a, i):
    return a + 1 if i == a else a if i == a + 1 else i


def conjugate(z, a):
    return {s(a, i): s(a, image) for i, image in z.items()}


def is_commutation(z, a):
    return a not in z and a + 1 not in z


def read(word):
    """Return the involution and the commutations of a primed involution word, or None if it is none."""
    z, commutations = {}, []
    for position, letter in enumerate(word, 1):
        a = ceil(letter)
        if at(z, a) > at(z, a + 1):
            return None
        if is_commutation(z, a):
            z = {**z, a: a + 1, a + 1: a}
            commutations.append(position)
        elif letter != a:
            return None
        else:
            z = conjugate(z, a)
    return z, commutations


def random_word(source, points, length):
    z, word = {}, []
    for _ in range(length):
        ascents = [a for a in range(1, points) if at(z, a) < at(z, a + 1)]
        if not ascents:
            break
        a = source.choice(ascents)
        word.append(a - is_commutation(z, a) * source.randint(0, 1) / 2)
        z = {**z, a: a + 1, a + 1: a} if is_commutation(z, a) else conjugate(z, a)
    return word


def gammas(word):
    """Section 3.6."""
    result = [None] * len(word)
    for i in read(word)[1]:
        pair = [ceil(word[i - 1]), ceil(word[i - 1]) + 1]
        for letter in word[i:]:
            pair = [s(ceil(letter), x) for x in pair]
        result[i - 1] = tuple(sorted(pair))
    return result


def read_symplectic(word, points):
    """Return the one-line notation of a symplectic Hecke word, or None if a letter is forbidden."""
    z = {i: i + 1 if i % 2 else i - 1 for i in range(1, points + 1)}
    for a in word:
        if z[a] == a + 1:
            return None
        if z[a] < z[a + 1]:
            z = conjugate(z, a)
    return [z[i] for i in range(1, points + 1)]


def random_symplectic_word(source, points, length):
    word = []
    while len(word) < length:
        a = source.randint(1, points - 1)
        if read_symplectic([*word, a], points):
            word.append(a)
    return word


def bruhat_interval(permutation):
    """All the products of subwords of a reduced word."""
    word, current = [], list(permutation)
    while descents := [i for i in range(len(current) - 1) if current[i] > current[i + 1]]:
        i = descents[0]
        current[i], current[i + 1] = current[i + 1], current[i]
        word.insert(0, i)
    below = {tuple(current)}
    for i in word:
        below |= {p[:i] + (p[i + 1], p[i]) + p[i + 2 :] for p in below}
    return below


def demazure(u, v):
    """The longest product of something below u and something below v."""
    products = {tuple(x[i - 1] for i in y) for x, y in product(bruhat_interval(u), bruhat_interval(v))}
    return max(products, key=lambda p: sum(a > b for a, b in combinations(p, 2)))
