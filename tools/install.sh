#!/bin/sh
# Add the package to a SageMath. The argument is the command that starts it.
set -eu
cd "$(dirname "$0")/.."
python=$(sh tools/sage_python.sh "$1")
# A conda environment has its own compiler, which serves if it is not active and there is no other.
PATH=$PATH:$(dirname "$python")
sh tools/prerequisites.sh "$python" "${CXX:-c++}"
managed='import os, sys, sysconfig
sys.exit(sys.prefix != sys.base_prefix or not os.path.exists(sysconfig.get_path("stdlib") + "/EXTERNALLY-MANAGED"))'

if "$python" -c "$managed"; then
    # A distribution's Python is closed to pip. Sage has a folder for the user's packages, which only it reads.
    target=$("$1" -c 'import site; print(site.getusersitepackages())')
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    "$python" -m venv "$scratch"
    "$scratch/bin/python" -m pip install -q --upgrade --target "$target" .
    echo "Installed in $target. To uninstall, delete the folders sage_primed* and cloudpickle* there."
else
    "$python" -m pip install -q .
    echo "Installed. To uninstall: $python -m pip uninstall sage_primed"
fi

# A prompt or a notebook that starts in this folder imports the sources here, so these need the kernels too.
installed=$(cd / && "$1" -c 'import sage_primed; print(sage_primed.__path__[0])')
for kernel in "$installed"/kernels/*/*.so; do
    copy=sage_primed${kernel#"$installed"}
    [ -e "$copy" ] && [ "$copy" -ef "$kernel" ] || { rm -f "$copy" && cp "$kernel" "$copy"; }
done
