"""The laws of a ring, on every ring among the examples of everything, each over several base rings."""

import operator
import random
import re

import pytest
from cysignals.alarm import alarm, cancel_alarm
from cysignals.signals import init_cysignals

import sage_primed as sp
from sage_primed.algebra.functions.ring import FunctionRing
from sage_primed.algebra.rings.basis import BasedRing
from sage_primed.schubert.rings.base import SchubertRing
from sage_primed.schubert.spaces.maximal import MaximalGrassmannian

from sage.categories.integral_domains import IntegralDomains
from sage.categories.tensor import tensor
from sage.matrix.constructor import matrix
from sage.misc.abstract_method import abstract_methods_of_class
from sage.misc.persist import dumps, loads
from sage.misc.randstate import set_random_seed
from sage.misc.sage_unittest import TestSuite as Suite
from sage.misc.sageinspect import sage_getargspec
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from example_ring import Monomials
from examples_of_everything import PARENTS
from valid_arguments import POOLS, own_pools

F7 = Zmod(7).field()
SPACES = [sp.LagrangianGrassmannian(3), sp.OrthogonalGrassmannian(4)]
LISTED = [A for A in PARENTS.values() if isinstance(A, BasedRing)] + [Monomials(ZZ)]
RINGS = list(LISTED)
RINGS += [A.change_ring(R) for A in RINGS if A.base_ring() in (ZZ, QQ) for R in (QQ, F7, PolynomialRing(QQ, "u"))]
RINGS += [X.quantum_cohomology(R, q) for X in SPACES for R, q in [(QQ, 2), (F7, 3)]]
RINGS += [
    SPACES[0].quantum_cohomology(R) for R in (PolynomialRing(QQ, "q").fraction_field(), LaurentPolynomialRing(ZZ, "q"))
]
RINGS = list(dict.fromkeys(RINGS))
FINITE = [A for A in RINGS if A.indices().is_finite()]
OVER_FIELDS = [A for A in FINITE if A.base_ring() in (QQ, F7)]


def samples(A, count=4):
    """Short sums with small coefficients, in which every variable of the base ring occurs."""
    source = random.Random(0)
    scalars = [1, -2, 3, *A.base_ring().gens_dict_recursive().values()]
    shapes = A.indices()[:8]
    return [A.sum_of_terms((source.choice(shapes[1:]), source.choice(scalars)) for _ in range(3)) for _ in range(count)]


def basis_element(A, rank):
    return A.monomial(A.indices()[rank])


@pytest.mark.parametrize("A", LISTED, ids=str)
def test_no_abstract_method_is_left(A):
    for owner in (A, A.indices()):
        assert not abstract_methods_of_class(type(owner))["required"]


def test_a_ring_with_other_keys():
    A, R = Monomials(ZZ), PolynomialRing(ZZ, "x1,x2,x3")
    f, g = (A[1] + 2 * A[0, 1] - A[1, 0, 1] + 1) ** 5, (R("x1 + 2*x2 - x1*x3 + 1")) ** 5
    assert R({key + (0,) * (3 - len(key)): c for key, c in f}) == g
    assert loads(dumps(f / 2)) == f / 2 and (f / 2).parent() is Monomials(QQ) and Monomials(QQ)(f) == f


def test_every_public_ring_is_tried():
    classes = {x for x in vars(sp).values() if isinstance(x, type) and issubclass(x, BasedRing)}
    assert classes <= {type(A).__base__ for A in RINGS}
    waiting = [BasedRing]
    for cls in waiting:
        waiting += cls.__subclasses__()
        assert cls.__name__.endswith("_with_category") or any(isinstance(A, cls) for A in RINGS)


@pytest.mark.parametrize("A", RINGS, ids=str)
def test_ring_axioms_units_and_division(A):
    a, b, c, d = samples(A)
    assert (a * b) * c == a * (b * c) and a * (b + c) == b * a + c * a and A.is_commutative()
    for x in [1 + a, d - 1, basis_element(A, 1), basis_element(A, 3), -A.one()]:
        if x.is_unit():
            assert x * ~x == 1 == x**-2 * x**2 and (b * x) / x == b == (b * x) // x
        else:
            with pytest.raises(ValueError, match="no inverse"):
                x**-1
    if A in IntegralDomains():
        assert A.is_integral_domain() and a * b and not a.is_nilpotent()
    if isinstance(A, FunctionRing) and A in IntegralDomains():
        assert (a * b) // b == a and b.divides(a * b) and a * b in A.ideal(b)
        assert not b.divides(a * b + 1) and not (1 + b).divides(a)
    elif not isinstance(A, FunctionRing | SchubertRing):
        with pytest.raises(ValueError, match="only by its units"):
            (a * b) // b
    set_random_seed(0)
    assert any(A.random_element().support() != [A.one_basis()] for _ in range(5))


@pytest.mark.parametrize("A", RINGS, ids=str)
def test_substitution_and_change_of_ring_are_ring_maps(A):
    a, b, c, _ = samples(A)
    maps = [lambda x: x.change_ring(PolynomialRing(A.base_ring(), "v"))]
    if A.base_ring() is ZZ:
        maps.append(lambda x: x.change_ring(Zmod(4)))
    for name, variable in A.base_ring().gens_dict_recursive().items():
        maps += [operator.methodcaller("subs", **{name: -1}), operator.methodcaller("subs", {variable: 2 * variable})]
        assert (variable * basis_element(A, 1)).subs({variable: -1}).coefficients() == [-1]
    for image in maps:
        assert image(a * b + c) == image(a) * image(b) + image(c) and image(A.one()) == image(a).parent().one()


@pytest.mark.parametrize("A", FINITE, ids=str)
def test_vectors_and_matrices_agree_with_the_product(A):
    a, b, _, _ = samples(A)
    assert A.from_vector(a.to_matrix() * b.to_vector()) == a * b and a.dense_coefficient_list() == list(a.to_vector())
    assert A.module_morphism(matrix=a.to_matrix(), codomain=A)(b) == a * b
    assert sorted(A.basis().keys()) == A.get_order() == A.indices().list()
    if not isinstance(A.space(), MaximalGrassmannian):
        with pytest.raises(ValueError, match="no Giambelli formula"):
            a.giambelli()
        return
    assert A.get_order() == A.space().shapes().list()
    polynomial = a.giambelli()
    assert sum(c * A.prod(A[i] ** e for i, e in enumerate(es, 1)) for es, c in polynomial.dict().items()) == a


@pytest.mark.parametrize("A", OVER_FIELDS, ids=str)
def test_kernels_ideals_and_echelon_forms(A):
    a, b, c, _ = samples(A)
    h = basis_element(A, 1)
    for x in (a, h, basis_element(A, 3)):
        times = A.module_morphism(lambda la: x * A[la], codomain=A)  # noqa: B023
        kernel, image, ideal = times.kernel_basis(), times.image_basis(), A.ideal(x)
        assert all(x * y == 0 for y in [*kernel, *A.annihilator_basis([x])])
        assert len(kernel) + len(image) == A.dimension() and x.is_unit() == (not kernel)
        assert all(y in ideal for y in image) and ideal.reduce(b + c * x) == ideal.reduce(b)
        assert (A.one() in ideal) == x.is_unit() and x.is_nilpotent() == (x ** A.dimension() == 0)
    rows = A.echelon_form([a, b, a + b])
    assert len(rows) == 2 == matrix([y.to_vector() for y in [*rows, a, b]]).rank()
    assert all(y.is_nilpotent() for y in A.radical_basis())
    generated = A.subalgebra([h])
    assert generated.dimension() == matrix([(h**k).to_vector() for k in range(A.dimension())]).rank()


def test_matrices_of_a_tensor_square():
    H = SPACES[0].cohomology(QQ)
    x, y = tensor([H[1], H[2]]), tensor([H[3], H[1]])
    T = x.parent()
    times = T.module_morphism(lambda keys: x * T.monomial(keys), codomain=T)
    assert T.from_vector(times.matrix() * y.to_vector()) == x * y


@pytest.mark.parametrize("n", [2, 4, 6])
@pytest.mark.parametrize("make", [sp.SchurP, sp.SchurQ, sp.SchurGQ, sp.DualSchurGP, SPACES[0].quantum_cohomology])
def test_units_over_rings_with_zero_divisors(make, n):
    A = make(Zmod(n))
    for x in [A[1], 2 * A[2], 3 * A[1] + A[2]]:
        assert x.is_nilpotent() == (x ** (16 if A.indices().is_finite() else 4) == 0)
        if x.is_nilpotent():
            assert (1 + x) * ~(1 + x) == 1


def test_division_over_several_variables():
    R = PolynomialRing(ZZ, "u,v")
    (u, v), Q, H = R.gens(), sp.SchurQ(R), sp.LagrangianGrassmannian(2).cohomology(R)
    f, g, h = (u + v) * Q[1], (u - v) * Q[2] + u, u + v + H[1]
    assert f * g // f == g and f.divides(f * g) and not f.divides(u * g * Q[1]) and (f / (u + v)).parent() is Q
    assert h * (v + H[2]) // h == v + H[2]


def test_substitution_reaches_the_variables_below():
    R = PolynomialRing(PolynomialRing(ZZ, "b"), "u,v")
    (u, v), b, Q = R.gens(), R.base_ring().gen(), sp.SchurQ(R)
    assert ((b * u + v) * Q[1]).subs(b=2, v=b) == (2 * u + b) * Q[1]


def test_known_values():
    X, Q = SPACES[0], sp.SchurQ(QQ)
    H, S = X.cohomology(QQ), X.quantum_cohomology()
    L = sp.OrthogonalGrassmannian(3).quantum_cohomology(LaurentPolynomialRing(ZZ, "q"))
    assert L[3] ** -1 == L.q() ** -1 * L[3] and (S[3] * S[3, 2]).subs(q=1) == S[3, 1]
    assert H[3] - H[2, 1] / 2 in H.module_morphism(lambda la: H[1] * H[la], codomain=H).kernel_basis()
    t = H.hilbert_series().parent().gen()
    assert H.hilbert_series() == (1 + t) * (1 + t**2) * (1 + t**3) and H.is_noetherian() and not Q.is_noetherian()
    assert (Q[1] ** 2)[2] == 2 and list((3 * Q[2]).to_vector(order=Q[2].support())) == [3]
    assert (S[3, 2] ** 3).degree() == 15 and (L[3] ** -3).degree() == -9
    assert H.quotient(H.ideal(H[1]))(H[3, 1]) == 0 != H.quotient(H.ideal(H[1]))(H[3])
    assert loads(dumps(H.ideal(H[1]))) == H.ideal(H[1], H[2])
    with pytest.raises(ValueError, match="zero divisor"):
        H[2] // H[1]


PLACTIC = [sp.ShiftedPlacticMonoid(*rank).algebra(R) for rank in [(1,), (1, True), (3,)] for R in (ZZ, QQ["u"], F7)]


@pytest.mark.parametrize("A", PLACTIC, ids=str)
def test_the_plactic_algebra(A):
    source, M, R = random.Random(0), A.indices(), A.base_ring()
    keys = M.subset(1).list() + M.subset(3).list()
    a, b, c = (A.sum_of_terms((source.choice(keys), R.an_element() + k) for k in range(4)) for _ in range(3))
    assert (a * b) * c == a * (b * c) and a * (b + c) == a * b + a * c and (b + c) * a == b * a + c * a
    assert A.is_commutative() == M.is_commutative() == all(x * y == y * x for x in A.gens() for y in A.gens())
    assert (a * b).coproduct() == a.coproduct() * b.coproduct() and (a * b).counit() == a.counit() * b.counit()
    assert not (1 + a).is_unit() and ~(-A.one()) == -1 and loads(dumps(a)) == a
    v = PolynomialRing(R, "v").gen()
    assert (v * a + 1) * b == v * (a * b) + b and (v * a).parent() is A.change_ring(v.parent())
    Suite(A).run(raise_on_failure=True, max_runs=20)


#: They write, or need an argument that Sage does not declare, or one of a kind that its name does not tell.
NOT_CALLED = {
    "dump",
    "save",
    "rename",
    "reset_name",
    "inject_variables",
    "antipode",
    "coproduct",
    "counit",
    "cayley_graph",
    "induced_graded_map",
    "monomial",
}


def likely_arguments(method, pools, source):
    """Return the arguments that a method requires, or ``None`` if we know of none that it might take."""
    try:
        names = sage_getargspec(method)
        required = names.args[: len(names.args) - len(names.defaults or ())]
        return [source.choice(pools.get(name) or POOLS[name]) for name in required if name != "self"]
    except (KeyError, TypeError, ValueError):
        return None


@pytest.mark.parametrize("A", LISTED + PLACTIC[-3:-2], ids=str)
def test_each_method_answers_promptly_or_refuses(A):
    init_cysignals()
    source, silent, answers = random.Random(0), [], 0
    for owner in (A, 1 + A.monomial([1] if A in PLACTIC else A.indices()[1])):
        pools = own_pools(owner) | {"elements": [[A.one()]]}  # a list, where Sage has the name
        for name in sorted(set(dir(owner)) - NOT_CALLED):
            if name[0] == "_" or not callable(method := getattr(owner, name)) or isinstance(method, type):
                continue
            if (arguments := likely_arguments(method, pools, source)) is None:
                continue
            try:
                alarm(20)
                method(*arguments)
                answers += 1
            except (ValueError, TypeError, NotImplementedError, ArithmeticError) as error:
                if not str(error) or re.search("has no attribute|positional argument", str(error)):
                    silent.append((name, arguments, str(error)))
            except ModuleNotFoundError as error:  # passagemath comes in parts
                assert error.name.startswith("sage.")
            finally:
                cancel_alarm()
    assert not silent and answers >= 80
