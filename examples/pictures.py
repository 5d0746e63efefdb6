"""Save a picture of each kind into a folder. The manual's are made with: pictures.py docs/pictures"""

import sys
from pathlib import Path

from sage_primed import (
    IncreasingShiftedTableau,
    PipeDream,
    PrimedWord,
    SkewShiftedTableau,
    StandardShiftedTableaux,
    queer_crystals,
)

from sage.misc.randstate import set_random_seed

set_random_seed(0)
folder = Path(sys.argv[1] if len(sys.argv) > 1 else "pictures")
folder.mkdir(exist_ok=True)
pictures = {
    "insertion": PrimedWord("41'354'2").plot_insertion(),
    "wiring": PrimedWord("5'13'243541").wiring_diagram(),
    "little-bump": PrimedWord("123254").plot_little_bump(2),
    "set-valued": PrimedWord("5531621242").insertion("shifted_hecke")[1].plot(),
    "class": PrimedWord("1324").coxeter_knuth_class().plot(),
    "rectification": SkewShiftedTableau(". . . 1' 2 / . 1' 2' 3 / 1 2'").plot_rectification(),
    "k-rectification": IncreasingShiftedTableau(". . . 1 3 / . 1 2 5 / 2 4").plot_rectification("minimal"),
    "crystal": queer_crystals.Tableaux(3, [2, 1]).plot(),
    "pipe-dream": PipeDream([(0, 0), (1, 0), (2, 1), (2, 2), (3, 0)]).plot(),
    "kraskiewicz": PrimedWord("312103").plot_insertion("kraskiewicz"),
    "heat": StandardShiftedTableaux(range(200, 0, -1), primes=False).random_element().plot(heat=True, figsize=5),
    "dual-equivalence": StandardShiftedTableaux([3, 1], primed_diagonal=False).plot(),
}
for name, picture in pictures.items():
    picture.save(str(folder / f"{name}.png"))
    print("Saved", folder / f"{name}.png")
