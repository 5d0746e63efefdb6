"""Print the requirements of an extra of pyproject.toml, or with the argument "build" those of the build."""

import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text())
lists = project["project"]["optional-dependencies"] | {"build": project["build-system"]["requires"]}
print(*lists[sys.argv[1]], sep="\n")
