"""Run a notebook in the kernel that SageMath installs. An error in a cell ends the script."""

import sys

import nbclient
import nbformat

nbclient.NotebookClient(nbformat.read(sys.argv[1], as_version=4), kernel_name="sagemath").execute()
print("The notebook ran in the kernel sagemath.")
