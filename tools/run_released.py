"""Run the examples of some released commits on today's package, and name those whose output has changed."""

import subprocess
import sys
import tempfile
from pathlib import Path

REFUSAL_LIFTED = "a refusal has become the answer"
SAME_VALUE = "with Singular the same value prints otherwise"
#: These must still run without an error, but their output is not compared.
CHANGED = {
    "queer_crystals.Words(2, 1).direct_sum(queer_crystals.Words(2, 2))": REFUSAL_LIFTED,
    "SchurP(R)(FP[2])": SAME_VALUE,
    "LagrangianGrassmannian(2).equivariant_cohomology().dual_class([2])": SAME_VALUE,
}


def marked(text, release):
    lines, is_output = [], False
    for line in text.splitlines():
        example = line.strip().removeprefix("sage: ")
        is_output = is_output and example == line.strip() and example not in ("", '"""')
        if example in CHANGED:
            print(f"{release}: {example}: {CHANGED[example]}", flush=True)
            lines.append(line.replace("sage: ", "sage: _ = "))
            is_output = True
        elif not is_output:
            lines.append(line)
    return "\n".join(lines) + "\n"


for release in sys.argv[1:]:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", release], capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        files = [*Path(folder, "sage_primed").rglob("*.py"), *Path(folder).rglob("*.rst")]
        for file in files:
            file.write_text(marked(file.read_text(), release))
        if subprocess.run([sys.executable, Path(__file__).with_name("run_doctests.py"), *files]).returncode:
            sys.exit(f"An example of {release} fails.")
