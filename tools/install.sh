#!/bin/sh
# Add the package to the SageMath that the command `sage` starts, and change nothing else in it.
set -eu
cd "$(dirname "$0")/.."
if ! command -v sage >/dev/null; then
    echo "There is no command 'sage'. Without SageMath, use 'make repl'." >&2
    exit 1
fi
python=$(sage -python -c 'import sys; print(sys.executable)')
managed='import os, sys, sysconfig
sys.exit(sys.prefix != sys.base_prefix or not os.path.exists(sysconfig.get_path("stdlib") + "/EXTERNALLY-MANAGED"))'

if "$python" -c "$managed"; then
    # A distribution's Python is closed to pip. Sage has a folder for the user's packages, which only it reads.
    sh tools/prerequisites.sh "$python" "${CXX:-c++}"
    target=$(sage -python -c 'import site; print(site.getusersitepackages())')
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    "$python" -m venv "$scratch"
    "$scratch/bin/python" -m pip install -q --upgrade --target "$target" .
    echo "Installed in $target. To uninstall, delete the folders sage_primed* there."
else
    sage -pip install .
fi
