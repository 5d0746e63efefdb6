"""The memory and the threads that a kernel may use. Users set them through ``sage_primed.settings``."""

import os

#: Kernels do not look at the limit until they have asked for this much (see ``watch.hpp``).
LEAST_MEMORY_LIMIT = 2**20
DEFAULT_MEMORY_LIMIT = 4 * 2**30


def default_thread_count() -> int:
    """Return the number of cores open to this process, up to 8."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 8)


memory_limit: int = DEFAULT_MEMORY_LIMIT
thread_count: int = default_thread_count()


def require(size: float) -> int:
    """Return the memory limit, or raise ``MemoryError`` if ``size`` bytes would pass it."""
    if size > memory_limit:
        raise MemoryError(
            f"this computation would pass the memory limit of {memory_limit / 2**20:.0f} MiB; "
            "raise the limit with set_memory_limit(bytes)"
        )
    return memory_limit
