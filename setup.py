"""Build the Cython kernels. All other metadata is in pyproject.toml."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

KERNELS = Path("sage_primed/kernels")
# Further flags for the compiler and the linker; `make sanitize` uses them.
FLAGS = os.environ.get("KERNEL_FLAGS", "").split()

extensions = [
    Extension(
        f"sage_primed.kernels.{source.stem}",
        [str(source)],
        language="c++",
        include_dirs=[str(KERNELS)],
        depends=sorted(str(header) for header in KERNELS.glob("*.hpp")),
        # No -march flag: one build runs on every processor of its architecture.
        extra_compile_args=["-std=c++17", "-O3", "-g0", "-Wno-sign-compare", "-pthread", *FLAGS],
        extra_link_args=["-pthread", *FLAGS],
    )
    for source in sorted(KERNELS.glob("*.pyx"))
]

setup(
    ext_modules=cythonize(extensions, build_dir="build/cython", language_level=3),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
