"""Whatever a public entry point is given, it answers or raises one of the documented errors."""

import contextlib
import inspect
import io
import math
import random
from collections.abc import Iterator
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
    classes = [cls for cls in type(x).__mro__ if cls.__module__.startswith("sage_primed")]
    names = {name for cls in classes for name in vars(cls) if name[0] != "_" or name in ("__call__", "__getitem__")}
    # What only reads arguments for a method of Sage's is compared with Sage in test_inherited.py.
    names = {name for name in names if not hasattr(inspect.getattr_static(x, name), "__wrapped__")} - {
        "module_generators"
    }
    return sorted(name for name in names if inspect.isroutine(inspect.getattr_static(x, name)) or name[0] == "_")


ENTRY_POINTS = {
    name: getattr(sage_primed, name) for name in sage_primed.__all__ if name not in ("rules", "queer_crystals")
}
ENTRY_POINTS |= {
    name: getattr(sage_primed.queer_crystals, name) for name in dir(sage_primed.queer_crystals) if name[0] != "_"
}
for title, owner in (PARENTS | ELEMENTS).items():
    if title != "element of P":
        ENTRY_POINTS |= {f"{title}.{name}": getattr(owner, name) for name in our_methods(owner)}
    if isinstance(owner, Parent):
        ENTRY_POINTS |= {f"{title}()": owner, f"in {title}": owner.__contains__}


def arities(function):
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return 0, 3
    if inspect.isclass(function) or any(p.kind == p.VAR_POSITIONAL for p in parameters):
        return 0, 3
    positional = [p for p in parameters if p.kind != p.KEYWORD_ONLY and p.kind != p.VAR_KEYWORD]
    return sum(p.default is p.empty for p in positional), len(positional)


def survive(function, arguments):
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
    except expected as error:
        assert str(error)
    except BaseException as error:
        error.add_note(f"The arguments were {arguments}")
        raise


@pytest.mark.parametrize("name", ENTRY_POINTS)
def test_entry_point(name):
    function = ENTRY_POINTS[name]
    (least, most), source = arities(function), random.Random(name)
    owner = getattr(function, "__self__", None)
    is_walked = isinstance(owner, Listing) and not owner.is_finite()  # for as long as it is asked to
    for _ in range(1 if not most else 30 if "." in name or " " in name else 150):
        arguments = [anything(source) for _ in range(source.randint(least, most))]
        if not (is_walked and any(type(x) is int and x > 10**6 for x in arguments)):
            survive(function, arguments)


@st.composite
def fillings(draw, shape, boxes):
    """Sorted rows, which are often tableaux and often not."""
    return [sorted(draw(st.lists(boxes, min_size=part, max_size=part))) for part in shape]


@pytest.mark.parametrize("rule", vars(rules).values(), ids=lambda rule: rule.name)
@settings(max_examples=200)
@given(data=st.data(), shape=strict_shapes(4, 3))
def test_inverses_never_give_a_wrong_answer(rule, data, shape):
    halves = st.integers(1, 14).map(lambda k: k / 2) | st.integers(1, 7)
    P = data.draw(fillings(shape, halves))
    Q = data.draw(fillings(shape, st.lists(halves, min_size=1, max_size=2) if rule._set_valued else halves))
    try:
        phi = inverse_insertion(P, Q, rule, "sequence")
    except ValueError as error:
        assert "no word has this pair" not in str(error) or rule.index_strict, "the cause should be named"
    else:
        assert phi.insertion(rule) == (P, Q)


@settings(max_examples=200)
@given(st.lists(letters | st.sampled_from([10**18, -(10**18)]), max_size=8), st.data(), strict_shapes(4, 3), seeds)
def test_methods_of_arbitrary_words_and_tableaux(word, data, shape, source):
    argument = anything(source)
    T = ShiftedTableau([data.draw(st.lists(letters, min_size=part, max_size=part)) for part in shape], check=False)
    for owner in [PrimedWord(word), T]:
        for name in our_methods(owner):
            if "plot" not in name and "diagram" not in name:
                method = getattr(owner, name)
                survive(method, [argument][: arities(method)[0]])
