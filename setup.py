"""Build the kernels, one extension module for each subject. All other metadata is in pyproject.toml."""

import os
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

KERNELS = Path("sage_primed/kernels")
# Further flags for the compiler and the linker; `make sanitize` uses them.
# The last one comes after CFLAGS too, and undoes whatever would let the compiler reorder floating-point sums.
FLAGS = [*os.environ.get("KERNEL_FLAGS", "").split(), "-fno-fast-math"]
# The cores that are open to us, within the quota of a container. The package itself cannot be imported yet.
THREADS = runpy.run_path(str(KERNELS / "support/resources.py"))["thread_count"]


def extension(source: Path) -> Extension:
    folder = source.parent
    # Only the products have loops for the compiler to vectorise. There is no -march flag, so that one
    # build runs on every processor of its architecture.
    level = "-O3" if folder.name == "products" else "-O2"
    return Extension(
        f"sage_primed.kernels.{folder.name}.__init__",
        [str(source)],
        language="c++",
        include_dirs=[str(KERNELS)],
        depends=sorted(str(header) for place in (folder, KERNELS / "support") for header in place.rglob("*.hpp")),
        # Left visible, inline functions are called indirectly, and may be taken from one of Sage's libraries.
        extra_compile_args=[
            "-std=c++17",
            level,
            "-fvisibility-inlines-hidden",
            "-g0",
            "-Wno-sign-compare",
            "-pthread",
            *FLAGS,
        ],
        extra_link_args=["-pthread", *FLAGS],
    )


# The largest first, so that the compilers finish together.
sources = sorted(KERNELS.glob("*/__init__.pyx"), key=lambda source: -len(list(source.parent.rglob("*.[ph][xp][ip]"))))
setup(
    ext_modules=cythonize(list(map(extension, sources)), build_dir="build/cython", language_level=3),
    options={"build_ext": {"parallel": THREADS}},
)
