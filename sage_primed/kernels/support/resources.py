"""The memory and the threads that a kernel may use. Users set them through ``sage_primed.settings``."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

#: Kernels do not look at the limit until they have asked for this much (see ``watch.hpp``).
LEAST_MEMORY_LIMIT = 2**20
_USUAL_MEMORY_LIMIT = 4 * 2**30


def _quotas(controller: str, *names: str, root: Path) -> Iterator[list[int]]:
    """Yield the numbers in some files of each control group that holds this process, if they set a limit."""
    try:
        # The name of a group may be any bytes.
        lines = map(os.fsdecode, (root / "proc/self/cgroup").read_bytes().split(b"\n"))
    except OSError:  # not Linux
        return
    for _, controllers, path in (line.split(":", 2) for line in lines if line.count(":") > 1):
        if controller in controllers.split(","):
            for group in (Path(path), *Path(path).parents):
                folder = root / "sys/fs/cgroup" / controller / str(group).lstrip("/")
                with suppress(OSError, ValueError):  # no such file, or the word "max"
                    numbers = [int(word) for name in names for word in (folder / name).read_text().split()]
                    if min(numbers) > 0:
                        yield numbers


def default_thread_count(root: Path = Path("/")) -> int:
    """Return the number of cores open to this process, within its quota and up to 8."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    shares = [*_quotas("", "cpu.max", root=root), *_quotas("cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us", root=root)]
    return min(cores or 1, 8, *(max(quota // period, 1) for quota, period in shares))


def default_memory_limit(root: Path = Path("/")) -> int:
    """Return 4 GiB, or half of this process's quota if that is less. The rest is for Sage and earlier results."""
    files = [("", "memory.max"), ("", "memory.high"), ("memory", "memory.limit_in_bytes")]
    quotas = [quota for controller, name in files for quota in _quotas(controller, name, root=root)]
    return max(min([_USUAL_MEMORY_LIMIT, *(quota // 2 for (quota,) in quotas)]), LEAST_MEMORY_LIMIT)


memory_limit: int = default_memory_limit()
thread_count: int = default_thread_count()


def require(size: float) -> int:
    """Return the memory limit, or raise ``MemoryError`` if ``size`` bytes would pass it."""
    if size > memory_limit:
        raise MemoryError(
            f"this computation would pass the memory limit of {memory_limit / 2**20:.0f} MiB; "
            "raise the limit with set_memory_limit(bytes)"
        )
    return memory_limit
