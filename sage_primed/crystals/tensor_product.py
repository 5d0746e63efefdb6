"""Tensor products of queer crystals."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterator
from functools import reduce
from itertools import compress, product

from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer
from sage.typeset.ascii_art import AsciiArt, ascii_art

from .._pickling import by_method
from ..kernels import Shape, Terms
from ..kernels.crystals import word_operator
from ..kernels.products import multiply_sums, q_product
from ..reading.text import split_list
from ..reading.values import read_items
from .crystal import QueerCrystal
from .element import QueerCrystalElement, TensorElement
from .element_methods import Index
from .highest_pairs import unprimed_highest_pairs, with_primes
from .tableaux import Tableaux

#: The codes of each factor.
Factors = tuple[Hashable, ...]


class QueerTensorProduct(QueerCrystal[Factors]):
    r"""
    A tensor product of queer crystals. The ``value`` of an element is the tuple of its factors.

    Its highest weight elements come from Stembridge's tableaux, by reverse mixed insertion.

    EXAMPLES::

        sage: A, B = queer_crystals.Words(2, 1), queer_crystals.Tableaux(2, [2, 1])
        sage: x = A.tensor(B)(["1", "1 1 / 2"]); x.f(1)
        [1, [(1, 2'), (2,)]]
    """

    Element = TensorElement

    def __init__(self, factors: tuple[QueerCrystal, ...]) -> None:
        self._factors = factors
        first = factors[0]
        description = "Tensor product of " + " and ".join(map(str, factors))
        given = [crystal._as_given() for crystal in factors]
        super().__init__(first._n, first._has_primes, description, by_method(given[0], "tensor", *given[1:]))

    def __call__(self, *factors: object) -> QueerCrystalElement:
        return super().__call__(factors[0] if len(factors) == 1 else factors)

    @lazy_attribute
    def _rest(self) -> QueerTensorProduct:
        return QueerTensorProduct(self._factors[1:])

    def _data(self, backwards: bool = False) -> Iterator[Factors]:
        for x in self._factors[0]._data(backwards) if all(self._factors) else ():
            yield from ((x, *y) for y in (self._rest._data(backwards) if self._factors[1:] else [()]))

    def _has_far_end(self) -> bool:
        return all(crystal._has_far_end() for crystal in self._factors)

    def _rank(self, member: QueerCrystalElement) -> int:
        rank = 0
        for crystal, x in zip(self._factors, member._codes):
            rank = rank * int(crystal.cardinality()) + crystal._rank(crystal._element(x))
        return rank

    def _unrank(self, rank: int) -> QueerCrystalElement | None:
        if rank >= self.cardinality():
            return None
        codes = []
        for crystal in reversed(self._factors):
            rank, digit = divmod(rank, int(crystal.cardinality()))
            codes.append(crystal._unrank(digit)._codes)
        return self._element(tuple(reversed(codes)))

    def _read(self, data: object) -> Factors:
        items = split_list(data) if isinstance(data, str) else read_items(data, "an element of a tensor product")
        if len(items) != len(self._factors):
            raise ValueError(f"it has {len(items)} factors, not {len(self._factors)}")
        return tuple(crystal(x)._codes for crystal, x in zip(self._factors, items))

    def _value(self, codes: Factors) -> tuple[QueerCrystalElement, ...]:
        return tuple(crystal._given(x) for crystal, x in zip(self._factors, codes))

    def _text(self, codes: Factors) -> str:
        return str(list(self._value(codes)))

    def _latex_of(self, codes: Factors) -> str:
        return r" \otimes ".join(x._latex_() for x in self._value(codes))

    def _label(self, codes: Factors) -> str:
        labels = (crystal._label(x) for crystal, x in zip(self._factors, codes))
        return " ⊗ ".join(x if isinstance(x, str) else "/".join(map(" ".join, x)) for x in labels)

    def _diagram(self, codes: Factors) -> str:
        diagrams = (AsciiArt(crystal._diagram(x).splitlines()) for crystal, x in zip(self._factors, codes))
        return str(ascii_art(*diagrams, sep=" # "))

    def _weight(self, codes: Factors) -> Counter[int]:
        return sum((crystal._weight(x) for crystal, x in zip(self._factors, codes)), Counter())

    def _acted(self, codes: Factors | None, k: int, i: int, raising: bool) -> Factors | None:
        if codes is None or (image := self._factors[k]._apply(codes[k], i, raising)) is None:
            return None
        return (*codes[:k], image, *codes[k + 1 :])

    def _apply(self, codes: Factors, i: int, raising: bool) -> Factors | None:
        if i > 0:
            # Each factor stands for phi closing brackets and then epsilon opening ones.
            brackets = [
                (k, value) for k, x in enumerate(self._value(codes)) for value in [2] * x.phi(i) + [4] * x.epsilon(i)
            ]
            word = tuple(value for _, value in brackets)
            image = word_operator(word, 1, raising)
            if image is None:
                return None
            return self._acted(codes, next(k for (k, a), b in zip(brackets, image) if a != b), i, raising)
        weights = [crystal._weight(x) for crystal, x in zip(self._factors, codes)]
        k = next((k for k, weight in enumerate(weights) if weight[1] or (i and weight[2])), None)
        if k is None:
            return None
        # A factor that gains its only 1, or loses it, trades that letter's prime with the next factor that has a 1.
        other = next((j for j in range(k + 1, len(codes)) if weights[j][1]), None)
        gains_or_loses_only_one = weights[k][1] == (0 if raising else 1)
        if i == 0 or other is None or not self._has_primes or not gains_or_loses_only_one:
            return self._acted(codes, k, i, raising)
        if raising:
            return self._traded(self._acted(codes, k, i, True), k, other)
        return self._acted(self._traded(codes, k, other), k, i, False)

    def _traded(self, codes: Factors | None, j: int, k: int) -> Factors | None:
        for raising in (False, True):
            if (image := self._acted(self._acted(codes, j, 0, raising), k, 0, not raising)) is not None:
                return image
        return codes

    def _terms(self) -> Terms:
        def multiply(la: Shape, mu: Shape) -> Terms:
            return q_product(la, mu, self._has_primes, max_length=self._n)

        return reduce(lambda total, crystal: multiply_sums(total, crystal._terms(), multiply), self._factors, {(): 1})

    def _highest(self) -> Iterator[Factors]:
        first = self._factors[0]
        if len(self._factors) == 1:
            yield from ((x,) for x in first._highest())
            return
        for x in first._highest():
            for y in self._rest._highest():
                for left, right in self._paths(first._shape_of(x), self._rest._shape_of(y)):
                    yield (first._lowered(x, left), *self._rest._lowered(y, right))

    def _paths(self, la: Shape, mu: Shape) -> Iterator[tuple[list[Index], list[Index]]]:
        """For each highest pair of tableaux of two shapes, yield the indices that raise each of the two alone."""
        model = QueerTensorProduct((Tableaux(self._n, la, self._has_primes), Tableaux(self._n, mu, self._has_primes)))
        for pair in unprimed_highest_pairs(la, mu, self._n):
            # Each diagonal box may take a prime or may not, whatever the others do.
            boxes = [(k, r) for k, rows in enumerate(pair) for r in range(len(rows)) if self._has_primes]
            free = [box for box in boxes if model._element(with_primes(pair, [box])).is_highest_weight()]
            for chosen in product((False, True), repeat=len(free)):
                left, right = model._value(with_primes(pair, list(compress(free, chosen))))
                yield left.to_highest_weight()[1], right.to_highest_weight()[1]

    def _sample(self) -> QueerCrystalElement:
        return self._element(tuple(crystal._sample()._codes for crystal in self._factors))

    def _count(self) -> Integer:
        return Integer(math.prod(crystal.cardinality() for crystal in self._factors))
