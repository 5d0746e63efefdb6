import pytest

from sage_primed import Involution, PrimedWord, SchurGP, SchurGQ, inverse_insertion, shifted_lr_product

from sage.rings.integer_ring import ZZ

from support import as_dict, known, terms


def printed(rows):
    return [printed(item) if isinstance(item, tuple) else str(item) for item in rows]


@pytest.mark.parametrize("case", known("insertions"), ids=lambda case: f"{case['rule']} {case['word']}")
def test_insertions(case):
    w = PrimedWord(case["word"].split())
    P, Q = w.insertion(case["rule"])
    assert (printed(P), printed(Q)) == (case["P"], case["Q"])
    assert inverse_insertion(case["P"], case["Q"], case["rule"]) == w


@pytest.mark.parametrize("case", known("products"))
def test_products(case):
    assert shifted_lr_product(case["left"], case["right"]) == as_dict(case["product"])


@pytest.mark.parametrize("case", known("expansions"))
def test_expansions(case):
    assert terms(Involution(case["involution"]).schur_q_expansion()) == as_dict(case["expansion"])


@pytest.mark.parametrize("case", known("k_products"))
def test_k_products(case):
    G = {"GP": SchurGP, "GQ": SchurGQ}[case["basis"]](ZZ)
    assert terms(G[case["left"]] * G[case["right"]]) == as_dict(case["product"])
