"""The memory and the threads that long computations may use."""

from .kernels.support import resources
from .reading.values import read_integer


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

    Work that would pass the limit ends in a ``MemoryError``. The limit is for this process:
    workers of an executor that were not forked from it start with the default.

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
    if size is None:
        size = resources.default_memory_limit()
    resources.memory_limit = read_integer(size, "the memory limit in bytes", resources.LEAST_MEMORY_LIMIT)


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

    INPUT:

    - ``count`` -- from 1 to 256, or ``None`` for the default: one for each core within a
      container's quota, up to 8

    EXAMPLES::

        sage: set_thread_count(1); get_thread_count()
        1
        sage: set_thread_count()
    """
    if count is None:
        count = resources.default_thread_count()
    resources.thread_count = read_integer(count, "the number of threads", 1, 256)
