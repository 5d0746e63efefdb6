"""What the kernels of all subjects share: signals, memory and threads."""

from . import pauses  # noqa: F401 (it must be ready before the interpreter exits)
