import subprocess
import sys
from importlib.util import find_spec

import nbformat
import pytest
from nbclient import NotebookClient

from support import ROOT, launcher

#: For each script, its arguments and something that it must print.
SCRIPTS = {
    "key_conjectures.py": ([], "fpf_lascoux_expansion: all of S_"),
    "tour.py": ([], "has 9,810 terms"),
    "conjectures.py": (["--max-length", "4"], "spkn_is_dual_equivalence: No counterexample among 1319 words"),
    "own_rule.py": ([], "It came from 3121034310"),
    "own_hecke_rule.py": ([], "They came from 55 3 116 2"),
    "strict_decomposition.py": (["3"], "B3: No counterexample among 48 objects"),
    "set_valued_decomposition.py": (["50"], "tableaux: No counterexample among"),
    "schubert_calculus.py": ([], "LG(4, 8) has degree 768"),
    "pictures.py": ([], "wiring.png"),
}


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.py")), ids=lambda path: path.name)
@pytest.mark.parametrize("by_sage", [False, True], ids=["python", "sage"])
def test_script(path, by_sage, tmp_path):
    arguments, expected = SCRIPTS[path.name]
    command = [*launcher(), path, *["--"] * bool(arguments)] if by_sage else [sys.executable, path]
    assert expected in subprocess.check_output([*command, *arguments], cwd=tmp_path, text=True)


@pytest.mark.slow
def test_notebook_shows_its_pictures(tmp_path):
    notebook = nbformat.read(ROOT / "examples" / "notebook.ipynb", as_version=4)
    client = NotebookClient(notebook, resources={"metadata": {"path": tmp_path}})
    client.km = client.create_kernel_manager()
    kernel = "sage.repl.ipython_kernel" if find_spec("sage.all") else "ipykernel_launcher"
    client.km.kernel_spec.argv = [sys.executable, "-m", kernel, "-f", "{connection_file}"]
    client.execute()
    outputs = [cell.outputs[-1].data for cell in notebook.cells if cell.cell_type == "code"]
    assert ["image/png" in data for data in outputs] == [True] * 5 + [False]
    assert "Q_{4,3,1}" in outputs[-1]["text/latex"]


@pytest.mark.parametrize(
    ("python", "compiler", "message"),
    [("no-such-python", "c++", "there is no no-such-python"), (sys.executable, "no-such-compiler", "C++17 compiler")],
)
def test_missing_prerequisites_are_named(python, compiler, message):
    command = ["sh", ROOT / "tools" / "prerequisites.sh", python, compiler]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 1 and message in result.stderr
