"""The least that makes a space: the projective space of dimension n, with its cohomology, quantum ring and K-theory."""

from sage_primed.algebra.functions.strict_partitions import StrictPartitions
from sage_primed.algebra.scalars.coefficients import times_powers
from sage_primed.reading.shapes import read_shape
from sage_primed.schubert.indices.graded_keys import SchubertKeys
from sage_primed.schubert.rules import Rule
from sage_primed.schubert.spaces.base import Space
from sage_primed.schubert.theory import Theory

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.rings.integer_ring import ZZ


def row(length):
    return (length,) if length else ()


class Rows(StrictPartitions, SchubertKeys):
    """The row of k boxes stands for a subspace of codimension k."""

    def __init__(self, n):
        self._n = n
        super().__init__(FiniteEnumeratedSets())

    def __reduce__(self):
        return Rows, (self._n,)

    def _read(self, data):
        if (key := read_shape(data)) not in self._data():
            raise ValueError(f"{list(key)} is no row of at most {self._n} boxes")
        return key

    def _data(self):
        return map(row, range(self._n + 1))

    def _by_degree(self):
        return [1] * (self._n + 1)

    def _complement(self, key):
        return row(self._n - sum(key))

    def _subset(self, size):
        return self._family([row(size)] if size <= self._n else [])

    def _an_element_(self):
        return self.last()


class Hyperplanes(Rule):
    """Codimensions add up. The power n + 1 of a hyperplane is q, or 0 without it."""

    def multiply(self, left, right):
        (a,), (b,) = left.values(), right.values()
        power, rest = divmod(self.degree_of(left, right), self.ring._space._degree_of_q())
        return times_powers(self.ring._q or [0], [(row(rest), (power,), a * b)])


class ProjectiveSpace(Space):
    def __init__(self, n):
        self._n = n

    def __reduce__(self):
        return ProjectiveSpace, (self._n,)

    def _title(self):
        return "Projective space"

    def _symbol(self):
        return f"CP({self._n})"

    def _keys(self):
        return Rows(self._n)

    def _rule(self, ring):
        return Hyperplanes(ring)

    def _degree_of_q(self):
        return self._n + 1

    def _ideal_sheaf(self, key):
        return {key: 1} | ({row(sum(key) + 1): -1} if sum(key) < self._n else {})

    def quantum_cohomology(self, R=ZZ, q=None):
        return self._ring(Theory(quantum=True), R, q=q)

    def k_theory(self, R=ZZ):
        return self._ring(Theory(k=True), R)
