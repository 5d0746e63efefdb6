import pytest
from hypothesis import given

from sage_primed import FPFInvolution, FPFInvolutions, Involution, Involutions, PrimedWord

from support import known, long_involution_words


def deleted(w, position):
    return w[: position - 1] * w[position:]


def involution_of(w, fpf):
    """Return the nontrivial cycles, or ``None``. The letters are moved up, so that they may be 0."""
    w = w.shift_letters(20)
    if not (w.is_fpf_involution_word() if fpf else w.is_involution_word()):
        return None
    cycles = (w.fpf_involution() if fpf else w.involution()).two_cycles()
    return {(a - 20, b - 20) for a, b in cycles if not (fpf and a % 2 and b == a + 1)}


def literal_trail(w, position, fpf):
    letters, trail, y = list(w.integers()), [], involution_of(deleted(w, position), fpf)
    while True:
        letters[position - 1] += 1
        trail.append(position)
        w = PrimedWord(letters)
        if involution_of(w, fpf) is not None:
            return trail
        others = [j for j in range(1, len(w) + 1) if j != position and involution_of(deleted(w, j), fpf) == y]
        (position,) = others or [position] * fpf


def words_of(z, fpf):
    return z.fpf_involution_words() if fpf else z.involution_words()


@pytest.mark.parametrize("case", known("little_bumps"))
def test_known_values(case):
    w, arguments = PrimedWord(case["word"]), (case["position"], case["fpf"])
    assert w.little_bump(*arguments) == PrimedWord(case["result"]) and w.little_bump_trail(*arguments) == case["trail"]


@pytest.mark.parametrize("fpf", [False, True])
def test_against_the_definition(fpf):
    rule = "symplectic_eg" if fpf else "orthogonal_eg"
    for z in FPFInvolutions(6) if fpf else Involutions(5):
        for w in words_of(z, fpf)[::5]:
            for i in w.little_bump_positions(fpf):
                v, trail = w.little_bump(i, fpf), w.little_bump_trail(i, fpf)
                assert trail == literal_trail(w, i, fpf) and v.little_bump(trail[-1], fpf, down=True) == w
                assert v.insertion(rule)[1] == w.insertion(rule)[1]


@given(long_involution_words(points=14, length=40))
def test_bumps_keep_q_and_commute_with_ock(w):
    w = w.unprime()
    for i in w.little_bump_positions()[::4]:
        v, y = w.little_bump(i), sorted(deleted(w, i)._cycles().values())
        assert v.QO() == w.QO()
        for k in range(0, len(w) - 1, 3):
            u = w.ock(k)
            (j,) = (j for j in u.little_bump_positions() if sorted(deleted(u, j)._cycles().values()) == y)
            assert u.little_bump(j) == v.ock(k)


def test_refusals():
    for word, arguments, message in [
        ("123254", (1,), "the positions that can are 2, 4, 5, 6"),
        ("1'2", (2,), "No bump of primed words can be a bijection"),
        ("11", (1,), "not reduced"),
        ("1", (1, True), "not an fpf-involution word"),
        ("12", (3,), "at most 2"),
        ([10**18], (1,), "letters lie between"),
    ]:
        with pytest.raises(ValueError, match=message):
            PrimedWord(word).little_bump(*arguments)


@pytest.mark.parametrize(
    ("y", "fpf"),
    [(Involution("(2,4)(3,5)"), False), (Involution("(2,3)(4,5)"), False), (FPFInvolution("(1,2)(3,5)(4,6)"), True)],
)
def test_the_transition_formula(y, fpf):
    """For a cycle of y, bumps take the words of its lower covers to those of its upper ones."""
    kind, n = (FPFInvolutions, 8) if fpf else (Involutions, 7)
    y = kind(n)([*y, *([8, 7] if fpf else [6, 7])])
    cycles, length = involution_of(words_of(y, fpf).first(), fpf), len(words_of(y, fpf).first())

    def polynomial(z):
        return z.fpf_schubert_polynomial() if fpf else z.involution_schubert_polynomial()

    def marks(w):
        return [i for i in w.little_bump_positions(fpf) if involution_of(deleted(w, i), fpf) == cycles]

    def wires(w, i):
        ends = [w.integers()[i - 1], w.integers()[i - 1] + 1]
        for a in w.integers()[i:]:
            ends = [2 * a + 1 - p if p in (a, a + 1) else p for p in ends]
        return ends

    covers = [z for z in kind(n) if len(w := words_of(z, fpf).first()) == length + 1 and marks(w)]
    marked = [(z, w, i) for z in covers for w in words_of(z, fpf) for i in marks(w)]
    for cycle in cycles:
        upper, lower = ([(z, w, i) for z, w, i in marked if wires(w, i)[k] in cycle] for k in (0, 1))
        assert sorted(w.little_bump(i, fpf) for _, w, i in lower) == sorted(w for _, w, _ in upper)
        x = polynomial(y).parent().gens()
        difference = sum(map(polynomial, {z for z, _, _ in upper})) - sum(map(polynomial, {z for z, _, _ in lower}))
        assert sum(x[p - 1] for p in cycle) * polynomial(y) == difference
