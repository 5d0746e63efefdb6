"""Whatever a public entry point is given, it answers or raises one of the documented errors."""

import contextlib
import inspect
import io
import math
import random
import traceback
from collections.abc import Iterator
from importlib.util import find_spec
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sage_primed
from sage_primed import PrimedWord, ShiftedTableau, inverse_insertion, rules, set_memory_limit
from sage_primed.sets.listing import Listing

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.parent import Parent

from examples_of_everything import ELEMENTS, PARENTS
from support import seeds, strict_shapes
from valid_arguments import MORE_OWNERS, own_pools, valid

pytestmark = pytest.mark.filterwarnings("ignore:.* is read as:UserWarning")

small = st.integers(-2, 5)
letters = small | small.map(lambda n: f"{n}'")

EXTREMES = [2**31, -(2**31), 2**63, 10**18, -(10**18), 10**30, None, True, False, ZZ, QQ, b"1", object()]
FLOATS = [0.0, -0.0, 0.5, 1.0, 1.5, -2.5, 1 / 3, 1e-300, 1e16, 1e308, math.inf, -math.inf, math.nan]
NAMES = [rule.name for rule in rules] + ["P", "Q", "word", "sequence", "sw-conj", "coxeter"]
OBJECTS = [x for name, x in ELEMENTS.items() if name != "element of P"]


def scalar(source):
    text = "".join(source.choices("0123'p,-()[] $\\x\n", k=source.randint(0, 7)))
    return source.choice([source.randint(-2, 5), text, *map(source.choice, [EXTREMES, FLOATS, NAMES])])


def nested(source, depth):
    if not depth or source.random() < 0.4:
        return scalar(source)
    return source.choice([list, tuple])(nested(source, depth - 1) for _ in range(source.randint(0, 3)))


def anything(source):
    """Hypothesis would take longer to draw these than the package takes to answer."""
    shape = tuple(sorted(source.sample(range(1, 6), source.randint(0, 3)), reverse=True))
    word = [source.choice([k, f"{k}'"]) for k in source.choices(range(-2, 6), k=source.randint(0, 6))]
    return source.choice(
        [source.randint(-2, 5), scalar(source), shape, word, source.choice(OBJECTS), nested(source, 2)]
    )


def our_methods(x):
    """What only reads arguments for a method of Sage's is compared with Sage in test_inherited.py."""
    classes = [cls for cls in type(x).__mro__ if cls.__module__.startswith("sage_primed")]
    names = {name for cls in classes for name in vars(cls) if name[0] != "_" or name in ("__call__", "__getitem__")}
    found = {name: inspect.getattr_static(x, name) for name in names}
    functions = {name: inspect.unwrap(getattr(f, "__func__", f)) for name, f in found.items()}
    return sorted(name for name, f in functions.items() if inspect.isfunction(f) and "sage_primed" in f.__module__)


ENTRY_POINTS = {
    name: getattr(sage_primed, name) for name in sage_primed.__all__ if name not in ("rules", "queer_crystals")
}
ENTRY_POINTS |= {
    name: getattr(sage_primed.queer_crystals, name) for name in dir(sage_primed.queer_crystals) if name[0] != "_"
}
#: Each function with all the objects that have it as a method.
CALLS = {name: [function] for name, function in ENTRY_POINTS.items()}
for owner in [*PARENTS.values(), *OBJECTS, *MORE_OWNERS]:
    for method in (getattr(owner, name) for name in our_methods(owner)):
        CALLS.setdefault(method.__code__.co_qualname, []).append(method)
    if isinstance(owner, Parent):
        kind = type(owner).__name__.removesuffix("_with_category")
        CALLS.setdefault(f"{kind}()", []).append(owner)
        CALLS.setdefault(f"in {kind}", []).append(owner.__contains__)


def parameters(function):
    """Return those that can be given by position. A class and a parent are called through one of their methods."""
    if inspect.isclass(function):
        ways = [
            vars(function).get("__classcall_private__"),
            getattr(function, "__classcall__", None),
            function.__init__,
        ]
    elif isinstance(function, Parent):
        ways = [type(function).__call__, getattr(type(function), "_element_constructor_", None)]
    else:
        ways = [function]
    ways = [getattr(way, "__func__", way) for way in ways if way is not None]
    ours = [way for way in ways if inspect.isfunction(way) and way.__name__ != "unique"]
    unknown = (lambda: None) if inspect.isclass(function) else (lambda data: None)
    found = inspect.signature(ours[0] if ours else unknown, follow_wrapped=False).parameters.values()
    # Further arguments are for Sage, or for Python's max.
    return [
        p
        for p in found
        if p.name not in ("self", "cls", "arguments", "args") and p.kind not in (p.KEYWORD_ONLY, p.VAR_KEYWORD)
    ]


def is_refusal(error):
    """Whether the error comes from a statement ``raise`` in the package, and not from some operation on the way."""
    places = traceback.extract_tb(error.__traceback__)
    place = places[-1]
    if place.name == "__getitem__" and "ind" in str(error):
        return True  # Python's own words on the index of a sequence
    if any("inherited_methods" in step.filename for step in places):
        return True  # Sage's own words, as for a plain word
    if place.filename.endswith((".pxi", ".pyx")):
        return "sage_primed" in place.filename and not isinstance(error, TypeError)
    return "sage_primed" in place.filename and place.line.startswith("raise")


def survive(function, arguments):
    """Return whether the call gave an answer."""
    set_memory_limit(2**26)
    conventional = {
        "__getitem__": (IndexError,),
    } | dict.fromkeys(["list", "tuple", "unrank_range", "random_element", "last"], (NotImplementedError,))
    expected = (ValueError, TypeError, MemoryError) + conventional.get(getattr(function, "__name__", ""), ())
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            result = function(*arguments)
        repr(result)
        if isinstance(result, Iterator) or (isinstance(result, Parent) and hasattr(result, "_data")):
            list(islice(result, 3))
    except BaseException as error:
        if isinstance(error, expected) and str(error) and is_refusal(error):
            return False
        error.add_note(f"The arguments were {arguments}")
        raise
    return True


def test_an_accident_is_no_refusal():
    with pytest.raises(TypeError):
        survive(lambda: sage_primed.SchurQ(ZZ)._unchecked(None), [])
    assert not survive(sage_primed.SchurQ, [None]) and survive(sage_primed.SchurQ, [ZZ])


def draw(given, pools, source, noise):
    """Draw the required arguments and some of the others. Each is anything at all with the probability ``noise``."""
    required = sum(p.default is p.empty and p.kind != p.VAR_POSITIONAL for p in given)
    arguments = []
    for p in given[: source.randint(required, len(given))]:
        try:
            arguments.append(anything(source) if source.random() < noise else valid(p, pools, source))
        except KeyError:
            arguments.append(anything(source) if p.default is p.empty else p.default)
    return arguments


@pytest.mark.slow
@pytest.mark.parametrize("name", CALLS)
def test_entry_point(name):
    source, answers = random.Random(name), []
    for function in CALLS[name]:
        owner = function if isinstance(function, Parent) else getattr(function, "__self__", None)
        given, pools = parameters(function), own_pools(owner)
        if function is owner:  # Sage would hand a further argument to a coercion
            given = given[:1]
        is_walked = isinstance(owner, Listing) and not owner.is_finite()  # for as long as it is asked to
        for noise in [0, 0, 0.4, 1] * (4 + 60 // len(CALLS[name])) if given else [0]:
            arguments = draw(given, pools, source, noise)
            if not (is_walked and any(type(x) is int and x > 10**6 for x in arguments)):
                answers.append(survive(function, arguments))
    is_absent = name == "shifted_key_expansion" and not find_spec("sage.combinat.key_polynomial")
    assert any(answers) or not given or is_absent, "no call got past the reader"


def word_for(rule, source):
    """Grow a word of up to twelve letters, keeping each letter that the rule takes."""
    word = []
    for _ in range(60):
        letter = source.choice(["{}", "{}", "{}'"]).format(source.randint(1, 8))
        with contextlib.suppress(ValueError):
            PrimedWord([*word, letter]).insertion(rule)
            word = [*word, letter][:12]
    return PrimedWord(word)


def perturbed(T, source):
    """Return the rows of a tableau with one letter moved by a half or a whole, or with two boxes exchanged."""
    rows = [list(row) for row in T]
    (r, c), (s, d) = (source.choice([(r, c) for r, row in enumerate(T) for c in range(len(row))]) for _ in range(2))
    if source.random() < 0.3:
        rows[r][c], rows[s][d] = rows[s][d], rows[r][c]
    elif isinstance(rows[r][c], tuple):
        rows[r][c] = (*rows[r][c][:-1], moved(rows[r][c][-1], source))
    else:
        rows[r][c] = moved(rows[r][c], source)
    return rows


def moved(letter, source):
    return source.choice([letter.increase_half, letter.decrease_half, letter.increase_one, letter.decrease_one])()


@pytest.mark.parametrize("rule", vars(rules).values(), ids=lambda rule: rule.name)
def test_inverses_never_give_a_wrong_answer(rule):
    """A pair that is nearly valid is the one that an inverse might take for valid."""
    source, accepted, refused = random.Random(rule.name), [], 0
    for _ in range(25):
        pair = word_for(rule, source).insertion(rule)
        for _ in range(8):
            P, Q = pair
            P, Q = (perturbed(P, source), Q) if source.random() < 0.5 else (P, perturbed(Q, source))
            try:
                phi = inverse_insertion(P, Q, rule, "sequence")
            except ValueError as error:
                assert is_refusal(error)
                refused += 1
            else:
                assert phi.insertion(rule) == (P, Q)
                accepted.append(len(P))
    assert refused >= 20 and len([rows for rows in accepted if rows > 1]) >= 20


@pytest.mark.slow
@settings(max_examples=200)
@given(st.lists(letters | st.sampled_from([10**18, -(10**18)]), max_size=8), st.data(), strict_shapes(4, 3), seeds)
def test_methods_of_arbitrary_words_and_tableaux(word, data, shape, source):
    argument = anything(source)
    T = ShiftedTableau([data.draw(st.lists(letters, min_size=part, max_size=part)) for part in shape], check=False)
    for owner in [PrimedWord(word), T]:
        for name in our_methods(owner):
            if "plot" not in name and "diagram" not in name:
                method = getattr(owner, name)
                survive(method, [argument for p in parameters(method) if p.default is p.empty])
