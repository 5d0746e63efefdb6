"""The table of all products up to a degree."""

from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from contextlib import closing

from ..algebra.schur.littlewood_richardson import k_terms, read_basis, read_bound
from ..kernels import Shape
from ..kernels.products import q_product
from ..reading.dicts import ShapeDict
from ..reading.shapes import strict_partitions
from ..reading.values import read_integer
from ..sets.counting import strict_partition_counts
from .streaming import Progress, batches, require_executor, run_in_order

Row = tuple[Shape, Shape, dict[Shape, int]]


def _pairs(max_degree: int, max_part: int, max_length: int) -> Iterator[tuple[Shape, Shape]]:
    for degree in range(2, max_degree + 1):
        for smaller in range(1, degree // 2 + 1):
            for la in strict_partitions(degree - smaller, max_part + 1, max_length):
                for mu in strict_partitions(smaller, max_part + 1, max_length):
                    if 2 * smaller < degree or mu <= la:
                        yield la, mu


def _pair_count(max_degree: int, max_part: int, max_length: int) -> int:
    shapes = strict_partition_counts(max_degree, max_part, max_length)
    ordered = sum(shapes[a] * shapes[b] for a in range(1, max_degree) for b in range(1, max_degree - a + 1))
    return (ordered + sum(shapes[1 : max_degree // 2 + 1])) // 2


def _multiply(pairs: list[tuple[Shape, Shape]], k_theory: bool, q_basis: bool, *bounds: int | None) -> list[Row]:
    return [(la, mu, (k_terms if k_theory else q_product)(la, mu, q_basis, *bounds)) for la, mu in pairs]


def shifted_lr_table(
    max_degree: int,
    basis: str = "Q",
    *,
    max_part: int | None = None,
    max_length: int | None = None,
    executor: Executor | None = None,
    progress: bool | Callable[[int, int | None], object] = True,
) -> Iterator[Row]:
    r"""
    Iterate over all products of two basis elements up to a degree.

    The rows come by degree. Each unordered pair of nonempty shapes comes once, the larger first.
    They are computed as they are read, so the table never has to fit in memory.

    INPUT:

    - ``max_degree`` -- the largest `|\lambda| + |\mu|`
    - ``basis`` -- (default: ``'Q'``) ``'Q'``, ``'P'``, ``'GQ'`` or ``'GP'``
    - ``max_part``, ``max_length`` -- bounds on the terms, as for :func:`shifted_lr_product`. A shape that passes one is
      no factor either, as all its products would be empty.
    - ``executor``, ``progress`` -- as for :func:`find_counterexample`

    OUTPUT: triples ``(la, mu, product)``, where ``product`` is the dict that :func:`shifted_lr_product` returns

    EXAMPLES::

        sage: for row in shifted_lr_table(3, 'P'):
        ....:     print(row[0], row[1], sorted(row[2].items()))
        (1,) (1,) [((2,), 1)]
        (2,) (1,) [((2, 1), 1), ((3,), 1)]
        sage: list(shifted_lr_table(3, 'P', max_length=1))
        [((1,), (1,), {(2,): 1}), ((2,), (1,), {(3,): 1})]
    """
    max_degree, kind = read_integer(max_degree, "max_degree", 0, 1000), read_basis(basis)
    bounds = read_bound(max_part, "max_part"), read_bound(max_length, "max_length")
    limits = max_degree, *(max_degree if bound is None else bound for bound in bounds)
    require_executor(executor)
    report = Progress(progress, "products", _pair_count(*limits))

    def rows() -> Iterator[Row]:
        tasks = ((pairs, *kind, *bounds) for pairs in batches(_pairs(*limits), 256))
        with closing(run_in_order(_multiply, tasks, executor)) as results:
            for batch in results:
                report.advance(len(batch))
                yield from ((la, mu, ShapeDict(terms)) for la, mu, terms in batch)

    return rows()
