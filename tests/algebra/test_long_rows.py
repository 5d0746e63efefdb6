import random
from itertools import product

import pytest

from sage_primed import shifted_lr_coefficient, shifted_lr_product
from sage_primed.algebra.long_rows import long_rows_coefficient, suits_long_rows
from sage_primed.kernels.products import q_coefficient

from sage.combinat.partition import Partitions
from sage.rings.rational_field import QQ


@pytest.mark.parametrize("basis", ["P", "Q"])
def test_every_coefficient_of_small_products(basis):
    for la, mu in product([(4,), (6, 2), (5, 3, 1), (6, 4, 2, 1)], [(5, 1), (4, 3, 1)]):
        terms = shifted_lr_product(la, mu, basis)
        for shape in Partitions(sum(la + mu), max_slope=-1, min_length=2, max_length=5):
            nu = tuple(map(int, shape))
            assert long_rows_coefficient(la, mu, nu, basis == "Q") == terms.get(nu, 0)


def test_long_rows_agree_with_the_kernel():
    source, chosen = random.Random(0), 0
    for _ in range(30):
        la, mu, nu = (
            tuple(part + source.randint(-4, 4) for part in shape)
            for shape in [(60, 36, 12), (48, 24, 12), (84, 60, 36, 12)]
        )
        nu = (sum(la + mu) - sum(nu[1:]), *nu[1:])
        if nu[0] > nu[1]:
            assert shifted_lr_coefficient(la, mu, nu) == q_coefficient(la, mu, nu, True)
            chosen += suits_long_rows(la, mu, nu)
    assert chosen > 10


def test_a_thin_skew_shape_is_left_to_the_kernel():
    assert not suits_long_rows((3000, 2000, 1000), (500, 300, 200), (3001, 2002, 1003, 994))


def test_a_large_coefficient_continues_the_kernels_polynomial():
    def stretched(k):
        return [tuple(k * part for part in shape) for shape in [(5, 3, 1), (4, 2, 1), (7, 5, 3, 1)]]

    cubic = QQ["k"].lagrange_polynomial([(k, q_coefficient(*stretched(k), True)) for k in (4, 6, 8, 10, 12)])
    assert cubic.degree() == 3 and shifted_lr_coefficient(*stretched(100)) == cubic(100)
