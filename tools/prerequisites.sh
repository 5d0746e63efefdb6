#!/bin/sh
# Name whatever is missing for a build. Arguments: the Python interpreter and the C++ compiler.
python=$1
compiler=$2

missing() {
    echo "Cannot build sage_primed: $1" >&2
    exit 1
}

command -v "$python" >/dev/null ||
    missing "there is no $python. Install Python 3.11 or later, or name it with PYTHON=..."
"$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
    missing "$("$python" -V 2>&1) is too old. Name Python 3.11 or later with PYTHON=..."
"$python" -c 'import ensurepip, venv' 2>/dev/null ||
    missing "$python cannot make a virtual environment (on Debian: apt install python3-venv)."
"$python" -c 'import os, sys, sysconfig; sys.exit(not os.path.exists(sysconfig.get_path("include") + "/Python.h"))' ||
    missing "the Python headers are missing (on Debian: apt install python3-dev)."
# The compiler may come with arguments, as in CXX="ccache g++".
# shellcheck disable=SC2086
echo '#include <string_view>' | $compiler -std=c++17 -fsyntax-only -x c++ - 2>/dev/null ||
    missing "there is no working C++17 compiler as '$compiler' (on Debian: apt install g++; on macOS: xcode-select --install)."
