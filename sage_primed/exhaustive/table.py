"""The table of all products up to a degree."""

from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Executor
from contextlib import closing
from functools import partial
from itertools import islice
from math import comb

from ..algebra.schur.littlewood_richardson import k_terms, read_basis, read_bound
from ..kernels import Shape
from ..kernels.products import q_product
from ..reading.dicts import ShapeDict
from ..reading.shapes import strict_partitions
from ..reading.values import read_integer
from ..sets.counting import strict_partition_counts
from .progress import Progress, ProgressLike, require_progress
from .streaming import Batches, Job, read_executor, run_in_order
from .worker import Allowance, Outcome

Row = tuple[Shape, Shape, dict[Shape, int]]
Multiply = Callable[[Shape, Shape], dict[Shape, int]]
#: A function that follows the progress is called after so many rows.
_STEP = 256


def _pairs(start: int, max_degree: int, max_part: int, max_length: int) -> Iterator[tuple[Shape, Shape]]:
    """Yield the factors of each row from ``start`` on. The earlier rows are counted off, and not listed."""
    counts = strict_partition_counts(max_degree, max_part, max_length)
    shapes = partial(strict_partitions, below=max_part + 1, rows=max_length)
    for degree in range(2, max_degree + 1):
        for smaller in range(1, degree // 2 + 1):
            is_square = 2 * smaller == degree
            block = comb(counts[smaller] + 1, 2) if is_square else counts[degree - smaller] * counts[smaller]
            if start >= block:
                start -= block
                continue
            for i, la in enumerate(shapes(degree - smaller)):
                first = i if is_square else 0  # two shapes of one size come once, the larger first
                if first + start < counts[smaller]:
                    yield from ((la, mu) for mu in islice(shapes(smaller), first + start, None))
                start = max(first + start - counts[smaller], 0)


def _pair_count(max_degree: int, max_part: int, max_length: int) -> int:
    shapes = strict_partition_counts(max_degree, max_part, max_length)
    ordered = sum(shapes[a] * shapes[b] for a in range(1, max_degree) for b in range(1, max_degree - a + 1))
    return (ordered + sum(shapes[1 : max_degree // 2 + 1])) // 2


def _product(k_theory: bool, q_basis: bool, bounds: list[int | None], la: Shape, mu: Shape) -> dict[Shape, int]:
    return (k_terms if k_theory else q_product)(la, mu, q_basis, *bounds)


def _multiply_batch(multiply: Multiply, pairs: list[tuple[Shape, Shape]], allowance: Allowance) -> Outcome:
    products: list[dict[Shape, int]] = []
    for la, mu in pairs:
        try:
            products.append(multiply(la, mu))
        except MemoryError:
            if not products:
                raise
            break  # the rows so far are handed on, and this one fails again in its turn
        allowance.spent += (len(products[-1]) + 2) * (160 + 8 * len(la + mu))  # as ``term_bytes`` in watch.hpp
        if allowance.is_used_up():
            break
    return Outcome(len(products), products)


def _rows(
    multiply: Multiply, pairs: Iterator[tuple[Shape, Shape]], executor: Executor | None
) -> Generator[Row, None, None]:
    if executor is None:
        yield from ((la, mu, multiply(la, mu)) for la, mu in pairs)
        return
    job = Job(Batches(pairs, lambda _: 0).take, partial(_multiply_batch, multiply))
    with closing(run_in_order(job, executor)) as results:
        for batch, outcome in results:
            yield from ((la, mu, terms) for (la, mu), terms in zip(batch, outcome.value))


def shifted_lr_table(
    max_degree: int,
    basis: str = "Q",
    *,
    max_part: int | None = None,
    max_length: int | None = None,
    executor: Executor | None = None,
    progress: ProgressLike = True,
    start: int = 0,
) -> Iterator[Row]:
    r"""
    Iterate over all products of two basis elements up to a degree.

    The rows come by degree. Each unordered pair of nonempty shapes comes once, the larger first.
    They are computed as they are read, so the table never has to fit in memory. If an error or an interrupt cuts it
    short, a note on the error gives the ``start`` with which it goes on.

    INPUT:

    - ``max_degree`` -- the largest `|\lambda| + |\mu|`
    - ``basis`` -- (default: ``'Q'``) ``'Q'``, ``'P'``, ``'GQ'`` or ``'GP'``
    - ``max_part``, ``max_length`` -- bounds on the terms, as for :func:`shifted_lr_product`. A shape that passes one is
      no factor either, as all its products would be empty.
    - ``executor``, ``progress`` -- as for :func:`find_counterexample`
    - ``start`` -- (default: ``0``) the number of rows to pass over, without computing them

    OUTPUT: triples ``(la, mu, product)``, where ``product`` is the dict that :func:`shifted_lr_product` returns

    EXAMPLES::

        sage: for row in shifted_lr_table(3, 'P'):
        ....:     print(row[0], row[1], sorted(row[2].items()))
        (1,) (1,) [((2,), 1)]
        (2,) (1,) [((2, 1), 1), ((3,), 1)]
        sage: list(shifted_lr_table(3, 'P', max_length=1))
        [((1,), (1,), {(2,): 1}), ((2,), (1,), {(3,): 1})]
        sage: next(shifted_lr_table(40, start=100000))[:2]
        ((11, 10, 2), (11, 1))
    """
    max_degree, kind = read_integer(max_degree, "max_degree", 0, 1000), read_basis(basis)
    bounds = [read_bound(max_part, "max_part"), read_bound(max_length, "max_length")]
    limits = max_degree, *(max_degree if bound is None else bound for bound in bounds)
    start, executor = read_integer(start, "start", 0), read_executor(executor)
    require_progress(progress)

    def counted_rows() -> Iterator[Row]:
        rows = _rows(partial(_product, *kind, bounds), _pairs(start, *limits), executor)
        with Progress(progress, "products", start, _pair_count(*limits), _STEP) as report, closing(rows):
            for la, mu, terms in rows:
                row = la, mu, ShapeDict(terms)
                report.tell()
                report.done += 1  # just before the row is handed on, so that an interrupt cannot come between
                yield row

    return counted_rows()
