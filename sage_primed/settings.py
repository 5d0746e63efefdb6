"""The memory and the threads that long computations may use."""

from collections.abc import Callable

from .kernels.support import resources
from .reading.values import read_integer

#: The last argument of each setter that was called, so that workers can repeat the call.
chosen: dict[Callable[[int | None], None], int | None] = {}


def get_memory_limit() -> int:
    r"""
    Return the number of bytes that one computation may hold.

    EXAMPLES::

        sage: get_memory_limit() == 4 * 2^30
        True
    """
    return resources.memory_limit


def set_memory_limit(size: int | None = None) -> None:
    r"""
    Set the number of bytes that one computation may hold, its result included.

    Work that would pass the limit ends in a ``MemoryError``. The limit is for this process, and for each
    worker to which it sends a search or a table.

    INPUT:

    - ``size`` -- at least `2^{20}`, or ``None`` for the default: 4 GiB, or half of a container's
      quota if that is less

    EXAMPLES::

        sage: set_memory_limit(2^20)
        sage: shifted_lr_product([13,11,9,7,5,3,1], [13,11,9,7,5,3,1])
        Traceback (most recent call last):
        ...
        MemoryError: this computation would pass the memory limit of 1 MiB;
        raise the limit with set_memory_limit(bytes)
        sage: set_memory_limit()
    """
    limit = resources.default_memory_limit() if size is None else size
    resources.memory_limit = read_integer(limit, "the memory limit in bytes", resources.LEAST_MEMORY_LIMIT)
    chosen[set_memory_limit] = size


def get_thread_count() -> int:
    r"""
    Return the number of threads that one product may use.

    EXAMPLES::

        sage: 1 <= get_thread_count() <= 8
        True
    """
    return resources.thread_count


def set_thread_count(count: int | None = None) -> None:
    r"""
    Set the number of threads that one product may use. Small products use one in any case.

    The workers of a search or a table take the same number.

    INPUT:

    - ``count`` -- from 1 to 256, or ``None`` for the default: one for each core within a
      container's quota, up to 8

    EXAMPLES::

        sage: set_thread_count(1); get_thread_count()
        1
        sage: set_thread_count()
    """
    threads = resources.default_thread_count() if count is None else count
    resources.thread_count = read_integer(threads, "the number of threads", 1, 256)
    chosen[set_thread_count] = count
