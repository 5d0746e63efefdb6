"""Print the requirements of an extra of pyproject.toml; for "build" and "dependencies", the package's own."""

import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())
lists = project["project"]["optional-dependencies"] | {
    "build": project["build-system"]["requires"],
    "dependencies": project["project"]["dependencies"],
}
print(*lists[sys.argv[1]], sep="\n")
