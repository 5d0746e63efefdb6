import pytest

from sage_primed import StandardShiftedTableaux, spin_character, spin_character_table

from sage.combinat.partition import Partitions
from sage.matrix.constructor import matrix
from sage.rings.rational_field import QQ

from support import known


def test_known_values():
    for case in known("spin_characters"):
        assert spin_character(case["shape"], case["cycle_type"]) == case["value"]


@pytest.mark.parametrize("n", [*range(9), 15, 22])
def test_orthogonality(n):
    table = spin_character_table(n)
    classes = [rho for rho in Partitions(n) if all(part % 2 for part in rho)]
    rows = [shape for shape in Partitions(n) if len(set(shape)) == len(shape)]
    weighted = matrix(QQ, [[value / rho.centralizer_size() for value, rho in zip(row, classes)] for row in table])
    # A character that has an associate has half of its norm off these classes.
    expected = [[QQ(la == mu) / (1 + (n - len(la)) % 2) for mu in rows] for la in rows]
    assert weighted * table.transpose() == matrix(expected)
    assert list(table[len(rows) // 2]) == [spin_character(rows[len(rows) // 2], rho) for rho in classes]


def test_large_degrees():
    shape = (40, 30, 20, 10)
    assert spin_character(shape, [1] * 100) == StandardShiftedTableaux(shape).cardinality() // 2**100 * 2**48


def test_other_classes():
    assert spin_character([4, 2], [2, 4]) == spin_character([5, 1], [2, 2, 1, 1]) == 0
    for arguments, message in [(([4, 1], [4, 1]), "two characters"), (([3], [1]), "size")]:
        with pytest.raises(ValueError, match=message):
            spin_character(*arguments)
    with pytest.raises(MemoryError):
        spin_character_table(200)
