"""Save a picture of each kind into a folder. The manual's are made with: pictures.py docs/pictures"""

import sys
from pathlib import Path

from sage_primed import PrimedWord, StandardShiftedTableaux

folder = Path(sys.argv[1] if len(sys.argv) > 1 else "pictures")
folder.mkdir(exist_ok=True)
pictures = {
    "insertion": PrimedWord("41'354'2").plot_insertion(),
    "wiring": PrimedWord("5'13'243541").wiring_diagram(),
    "set-valued": PrimedWord("5531621242").insertion("shifted_hecke")[1].plot(),
    "class": PrimedWord("1324").coxeter_knuth_class().plot(),
    "dual-equivalence": StandardShiftedTableaux([3, 1], primed_diagonal=False).plot(),
}
for name, picture in pictures.items():
    picture.save(str(folder / f"{name}.png"))
    print("Saved", folder / f"{name}.png")
