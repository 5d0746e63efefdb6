"""Seeded cases for each file that chooses among methods, with the call that chooses and that of each method."""

import random
from functools import partial

import sage_primed as sp
from sage_primed.algebra.factorial.lowering import product_by_lowering
from sage_primed.algebra.factorial.product import factorial_product
from sage_primed.algebra.pieri_rule import MAX_PART, PieriRule
from sage_primed.algebra.schur.littlewood_richardson import k_sum_terms, k_terms
from sage_primed.involutions.fixed_point_free import dominant_fpf_involution
from sage_primed.kernels import products as kernels
from sage_primed.kernels.involutions import try_counting_tableaux
from sage_primed.kernels.schubert import Monk
from sage_primed.reading.shapes import complement, strict_partitions

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from triples import KINDS, grown, parts, skew_shapes, triples


def both_orders(name, method, la, mu, *more):
    return {f"{name}, second": partial(method, la, mu, *more), f"{name}, first": partial(method, mu, la, *more)}


def unpacked(method, *arguments):
    return kernels.as_dict(method(*arguments))


def reduced(la, mu, nu):
    """Shrink a triple as the package does before it chooses, so that no method is timed on a larger one."""
    for _ in range(2):
        if not (la and mu and kernels.shape_contains(nu, la)):
            return None
        nu, la = kernels.compacted(nu, la)
        la, mu = mu, la
    return (la, mu, nu) if la and mu and kernels.shape_contains(nu, la) and kernels.shape_contains(nu, mu) else None


def coefficients():
    for _, triple in triples(25):
        if not (triple := reduced(*map(tuple, triple))):
            continue
        la, mu, nu = triple
        bits = kernels.bits_of_coefficient(la, mu, nu)
        methods = {"region": partial(kernels.coefficient_in_region, la, mu, nu)}
        methods |= both_orders("signs", kernels.coefficient_over_signs, la, mu, nu, bits)
        methods |= both_orders("shapes", kernels.coefficient_over_shapes, la, mu, nu, bits)
        if len(nu) <= 5:
            methods["long rows"] = partial(kernels.coefficient_of_long_rows, la, mu, nu)
        yield triple, partial(kernels.q_coefficient, la, mu, nu, False), methods


def k_coefficients():
    source = random.Random(0)
    for _, (la, mu, nu) in triples(15):
        nu, is_q = grown(source, nu, source.randint(1, 5), len(nu) + 1), source.random() < 0.5
        triple = reduced(tuple(la), tuple(mu), tuple(nu))
        if not triple or len(triple[2]) > len(triple[0]) + len(triple[1]):  # which is 0 at sight
            continue
        methods = {"region": partial(kernels.k_coefficient_in_region, *triple, is_q)}
        methods |= both_orders("signs", kernels.k_coefficient_over_signs, *triple, is_q)
        methods |= both_orders("shapes", kernels.k_coefficient_over_shapes, *triple, is_q)
        yield (*triple, is_q), partial(kernels.k_coefficient, *triple, is_q), methods


def skews():
    for outer, inner in skew_shapes(120):
        outer, inner = kernels.compacted(tuple(outer), tuple(inner))
        if not inner:
            continue
        reflected = complement(inner, outer[0]), complement(outer, outer[0])
        methods = {}
        for name, shapes in [("", (outer, inner)), (", reflected", reflected)]:
            methods[f"region{name}"] = partial(kernels.skew_in_region, *shapes)
            methods[f"values{name}"] = partial(kernels.skew_by_values, *shapes)
        yield (outer, inner), partial(kernels.q_skew, outer, inner, True), methods


def products():
    source = random.Random(0)
    kinds = [KINDS[name] for name in ("tiny", "small", "near staircases", "thin")]
    kinds += [
        lambda s: (parts(s, 14, s.randint(3, 7)), parts(s, 13, s.randint(3, 6))),
        lambda s: (parts(s, 24, s.randint(2, 4)), parts(s, 24, s.randint(2, 3))),
        lambda s: (parts(s, 90, s.randint(1, 2)), parts(s, 60, 2)),
        lambda s: (parts(s, 60, s.randint(4, 9)), parts(s, 7, s.randint(1, 3))),
    ]
    for draw in kinds * 15:
        la, mu = map(tuple, draw(source))
        methods = both_orders("dense", kernels.product_by_one_method, la, mu, False)
        methods |= both_orders("sparse", kernels.product_by_one_method, la, mu, True)
        yield (la, mu), partial(kernels.q_product, la, mu, False), methods


def some_terms(source, degree, count):
    shapes = list(strict_partitions(degree))
    return {shape: source.randint(1, 9) for shape in source.sample(shapes, min(count, len(shapes)))}


def pairs_of_sums():
    source, Q = random.Random(0), sp.SchurQ(ZZ)
    for _ in range(100):
        left = some_terms(source, source.randint(8, 36), 2 ** source.randint(2, 10))
        yield left, some_terms(source, source.randint(3, 20), 2 ** source.randint(0, 6))
    # A power has few terms in the power sums.
    for shape, exponent in [([1], 18), ([1], 24), ([1], 28), ([2, 1], 8), ([2, 1], 9), ([3, 1], 6), ([5], 5)]:
        yield (Q[shape] ** exponent)._terms, (Q[shape] ** exponent)._terms
    # Coefficients of several machine words.
    for shape, exponent in [([1], 40), ([1], 60), ([2, 1], 14)]:
        yield (Q[shape] ** exponent)._terms, {tuple(shape): 1}


def sums():
    for pair in pairs_of_sums():
        left, right = sorted(pair, key=len, reverse=True)
        methods = {
            "pairs": partial(kernels.sums_by_pairs, left, right, True, None),
            "runs": partial(unpacked, kernels.sums_by_dense_runs, left, right, True, None),
            "power sums": partial(kernels.sums_by_power_sums, left, right, True),
        }
        case = [(sum(next(iter(terms))), len(terms)) for terms in (left, right)]
        yield case, partial(unpacked, kernels.multiply_q_sums, left, right, True), methods


def k_pairs(left, right, is_q):
    return kernels.multiply_sums(left, right, partial(k_terms, q_basis=is_q))


def k_products():
    source = random.Random(0)
    for _ in range(30):
        near = [
            grown(source, list(range(rows, 0, -1)), source.randint(0, 5), rows)
            for rows in source.choices(range(4, 8), k=2)
        ]
        for la, mu in [near, (parts(source, 12, source.randint(1, 4)), parts(source, 9, source.randint(1, 4)))]:
            (la, mu), is_q = sorted([tuple(la), tuple(mu)], key=sum), la is not near[0] and source.random() < 0.5
            methods = both_orders("run", kernels.k_sums_by_one_run, {la: 1}, {mu: 1}, is_q)
            if not is_q:
                methods["tableaux"] = partial(try_counting_tableaux, dominant_fpf_involution(la)._one_line, mu, 1e15)
            yield (la, mu, is_q), partial(k_terms, la, mu, is_q), methods
    for _ in range(40):
        degree, count, is_q = source.randint(6, 22), 2 ** source.randint(1, 6), source.random() < 0.5
        left = some_terms(source, degree, count) | some_terms(source, degree + source.randint(0, 3), count)
        right = some_terms(source, source.randint(2, 9), source.randint(1, 3))
        methods = {
            "pairs": partial(k_pairs, left, right, is_q),
            "one run": partial(kernels.k_sums_by_one_run, left, right, is_q),
        }
        yield (degree, len(left), list(right), is_q), partial(k_sum_terms, left, right, is_q), methods


def quantum_term(la, mu, opposite, n, is_q):
    return kernels.multiply_quantum_sums({la: 1}, {mu: 1}, n, is_q).get(complement(opposite, n), 0)


def invariants():
    source, count = random.Random(0), 0
    while count < 100:
        n, is_q, densities = source.randint(4, 20), source.random() < 0.5, source.choices([0.2, 0.5, 0.8], k=3)
        shapes = [tuple(k for k in range(n, 0, -1) if source.random() < density) for density in densities]
        d, rest = divmod(sum(map(sum, shapes)) - n * (n + 1) // 2, n + 1 if is_q else 2 * n)
        if d > 0 and not rest and all(shapes):
            count += 1
            methods = {"signs": partial(kernels.invariant_over_signs, shapes, d, n, is_q)}
            for i in range(3):
                methods[f"product {i}"] = partial(quantum_term, *shapes[i:], *shapes[:i], n, is_q)
            nu = complement(shapes[2], n)
            yield (shapes, n, is_q), partial(kernels.quantum_coefficient, *shapes[:2], nu, n, is_q), methods


def flags():
    source = random.Random(0)
    for _ in range(100):
        kind, rank = source.choice("BCD"), source.randint(4, 7)
        ring = sp.IsotropicFlagVariety(kind, rank).cohomology()
        keys, rule = ring.indices(), ring._rule
        low = source.randint(1, min(10, rank * (rank - 1) // 2))
        high = source.randint(low, rank * (rank - 1) - low)
        short, long = ({source.choice(keys.subset(length))._key: 1} for length in (low, high))
        leaves = partial(kernels.q_product, q_basis=kind == "C", max_part=rule.largest_part)
        methods = {
            "recurrence": lambda x=short, y=long, kind=kind, rank=rank, f=leaves: Monk(kind, rank).product(x, y, f),
            "variables": partial(rule._by_variables, short, long, low),
        }
        yield (kind, rank, low, high), partial(rule.multiply, short, long), methods


def factorial_products():
    source, A = random.Random(0), PolynomialRing(ZZ, "a", 10)
    parameters = [
        (A, A.gens()[:3]),
        (A, A.gens()),
        (ZZ, tuple(ZZ.range(1, 21))),
        (QQ, tuple(1 / k for k in ZZ.range(1, 21))),
    ]
    for ring, a in parameters * 25:
        la, mu = parts(source, 8, source.randint(1, 4)), parts(source, 4, source.randint(1, 3))
        large, small, is_q = {tuple(la): ring(1)}, {tuple(mu): ring(1)}, source.random() < 0.5
        methods = {
            "lowering": partial(product_by_lowering, large, small, ring, a, is_q, ()),
            "Pieri": lambda x=large, y=small, ring=ring, a=a, is_q=is_q: PieriRule(
                ring, MAX_PART, is_q, False, a
            ).product(x, y),
        }
        yield (la, mu, len(a), is_q), partial(factorial_product, large, small, ring, a, is_q), methods


CHOICES = {
    "q_product.pxi": products,
    "q_sums.pxi": sums,
    "q_coefficient.pxi": coefficients,
    "q_skew.pxi": skews,
    "k_product.pxi": k_products,
    "k_coefficient.pxi": k_coefficients,
    "invariants.pxi": invariants,
    "schubert/rules.py": flags,
    "factorial/product.py": factorial_products,
}
