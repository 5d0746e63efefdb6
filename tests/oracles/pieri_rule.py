"""The Pieri operator and Chevalley's as docs/pieri_rule.rst states them, as automata that read the sites from 1 up."""

import math
from collections import defaultdict
from itertools import product


class Weights:
    """The weights of one site."""

    def __init__(self, u, beta, b):
        self.beta, self.z, self.w, self.T = beta, 1 + beta * u, u * (2 + beta * u), 1 + beta * b
        self.x, self.y = (u - b) / self.T, u * self.T + b


# An automaton maps a state, and whether the site is full, to the triples of a next state, the site after, and a weight.
# That of M has the state (carrier that comes down to here, carrier that goes up from here), and None at the two ends.


def bulk(state, full, s):
    down = [(0, 0, 1, s.y), (1, 1, 1, 1), (1, 0, 0, s.z * s.T)] if full else [(0, 0, 0, 1), (0, 1, 1, 1)]
    up = {(0, 0): [(0, 0, s.x)], (0, 1): [(0, 1, 1), (1, 0, 1)], (1, 0): [(1, 0, 1), (0, 1, s.z / s.T)], (1, 1): []}
    for above, below, between, first in down:
        if below == state[0]:
            yield from (((above, carrier), after, first * second) for carrier, after, second in up[state[1], between])


def first_site(_, full, s):
    """Site 1 of OG."""
    yield (0, 0), full, s.y if full else s.x
    yield (0, 1), 1 - full, s.y if full else s.x
    yield (1, 0), 1 - full, s.z * s.T * s.x if full else s.z * s.y / s.T


def last_site(q):
    def automaton(state, full, s):
        weights = (s.y, q * s.z * s.T, q) if full else (s.x, s.z / s.T, 1)
        if state != (1, 1):
            yield None, full ^ sum(state), weights[2 * state[0] + state[1]]

    return automaton


def lagrangian_end(state, s, q):
    return {(0, 0): 1, (0, 1): q * s.z**2 / s.w, (1, 0): q / s.w, (1, 1): 0}[state]


def hops(state, full, s):
    """The state is whether a hop arrives."""
    if not (state and full):
        yield 0, state or full, 1
    if full and not state:
        yield 1, 0, s.beta


def entries(state, full, s):
    """Site 1 of OG: a move that enters fills it, and site 2 as a hop would."""
    yield from hops(0, full, s)
    if not full:
        yield 1, 1, s.beta


def exits(q):
    """The last site of OG: a hop that arrives where it is full empties it."""

    def automaton(state, full, s):
        yield None, state ^ full, q if state and full else 1

    return automaton


def diagonal(state, full, s):
    yield state, full, s.T if full else 1


def read_site(vector, automata, before, after, s):
    """Apply the automata in turn to one site. The vector maps the tuples of their states to weights."""
    result = defaultdict(int)
    for states, weight in vector.items():
        paths = [((), before, weight)]
        for automaton, state in zip(automata, states):
            paths = [
                ((*done, new), site, c * d) for done, full, c in paths for new, site, d in automaton(state, full, s)
            ]
        for done, site, c in paths:
            if site == after:
                result[done] += c
    return dict(result)


class Operator:
    """A product of M and Chevalley's operator, given as a word in "M" and "C". The first letter acts first."""

    def __init__(self, word, is_lagrangian, beta, q, bulk=bulk):
        self.q, self.is_lagrangian = q, is_lagrangian
        self.letters = word.replace("C", "DHDR" if is_lagrangian else "DR")
        self.bulk = [{"M": bulk, "D": diagonal, "H": hops, "R": hops}[a] for a in self.letters]
        self.first = [{"M": first_site, "D": diagonal, "R": entries}.get(a) for a in self.letters]
        self.last = [{"M": last_site(q), "D": diagonal, "R": exits(q)}.get(a) for a in self.letters]
        starts = {"M": {(0, 0): 1, (0, 1): 1}, "R": {0: 1, 1: beta}} if is_lagrangian else {}
        choices = product(*(starts.get(a, {0: 1}).items() for a in self.letters))
        self.start = {tuple(state for state, _ in row): math.prod(c for _, c in row) for row in choices}

    def end(self, vector, s):
        """Return the weight of what has read every site."""
        if not self.is_lagrangian:
            return sum(vector.values())
        ends = {"M": lambda state: lagrangian_end(state, s, self.q), "R": lambda hop: self.q if hop else 1}
        return sum(
            c * math.prod(ends.get(a, lambda hop: 1 - hop)(state) for a, state in zip(self.letters, states))
            for states, c in vector.items()
        )

    def entry(self, before, after, sites):
        """Return the entry of the matrix, for two lists that say which sites are full."""
        vector = self.start
        for j, s in enumerate(sites):
            edge = {} if self.is_lagrangian else {0: self.first, len(sites) - 1: self.last}
            vector = read_site(vector, edge.get(j, self.bulk), before[j], after[j], s)
        return self.end(vector, sites[0])
