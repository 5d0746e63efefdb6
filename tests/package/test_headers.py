"""Each C++ header includes what it uses. Which standard headers bring others along changes with the compiler."""

import re

import pytest

from support import ROOT

KERNELS = ROOT / "sage_primed" / "kernels"
DECLARED = {
    "algorithm": """all_of any_of binary_search clamp copy_n count count_if equal fill fill_n find find_if is_sorted
        lower_bound max min min_element none_of partition_point remove reverse sort unique upper_bound""",
    "cfenv": "fegetround fesetround",
    "cmath": "exp2 lgamma log log2",
    "cstddef": "size_t",
    "cstdlib": "abs",
    "cstring": "memcpy memset",
    "functional": "function hash less_equal ref",
    "memory": "make_unique unique_ptr",
    "mutex": "lock_guard unique_lock",
    "new": "bad_alloc",
    "numeric": "accumulate iota partial_sum",
    "stdexcept": "invalid_argument logic_error overflow_error range_error",
    "atomic": "memory_order_relaxed",
    "thread": "this_thread",
    "utility": "exchange move pair swap",
}
#: Any other name, such as vector, has a header of that name.
HEADER_OF = {name: header for header, names in DECLARED.items() for name in names.split()}


def included(path):
    """Return the standard headers that a header includes, itself or by another of ours."""
    text = path.read_text()
    found = set(re.findall(r"#include <(.+)>", text))
    for name in re.findall(r'#include "(.+)"', text):
        found |= included(KERNELS / name if "/" in name else path.with_name(name))
    return found


def missing(path):
    text = re.sub("//.*", "", path.read_text())
    needed = {HEADER_OF.get(name, name) for name in re.findall(r"std::(\w+)", text)}
    if re.search(r"\bu?int\d+_t\b", text):
        needed.add("cstdint")
    return needed - included(path)


@pytest.mark.parametrize("path", sorted(KERNELS.rglob("*.hpp")), ids=lambda path: path.name)
def test_a_header_includes_what_it_uses(path):
    assert not missing(path)
