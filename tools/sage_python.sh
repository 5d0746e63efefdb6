#!/bin/sh
# Print the Python interpreter of a SageMath, given the command that starts it.
if ! command -v "$1" >/dev/null; then
    echo "There is no command '$1'. Name your SageMath with SAGE=/path/to/sage; without one, use 'make repl'." >&2
    exit 1
fi
# The launcher of a current SageMath has no option -python.
exec "$1" -c 'import sys; print(sys.executable)'
