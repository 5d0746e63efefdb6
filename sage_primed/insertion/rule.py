"""What all rules share: reading the input, building the tableaux, and Sage's ``RSK`` protocol."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from sage.combinat.permutation import Permutation
from sage.combinat.rsk import Rule
from sage.misc.lazy_import import lazy_import
from sage.modules.free_module_element import FreeModuleElement
from sage.rings.integer import Integer
from sage.rings.rational import Rational

from .._pickling import Reduction, by_name
from .._unique import Unique
from ..kernels import Codes, Rows
from ..kernels.insertion import Bumping
from ..reading.columns import array_cells, first_fall, is_factorization, read_circled_matrix, read_columns, read_factors
from ..reading.letters import letters, number, read_letter, read_word, require_result_letters, show, show_word
from ..reading.order import diagonal_prime, order_fault, refuse_fault
from ..reading.rows import SetRows, read_rows, read_set_rows, row_word, shape_of
from ..reading.types import TableauLike
from ..reading.values import brief, read_choice, read_integer, read_items
from .plain_bumping import PlainBumping, plain, plain_rows

if TYPE_CHECKING:
    from ..tableaux.set_valued import SetValuedShiftedTableau, WeakSetValuedShiftedTableau
    from ..tableaux.straight import ShiftedTableau
    from ..words.sequence import CompatibleSequence
    from ..words.word import PrimedWord
else:
    lazy_import("sage_primed.tableaux.set_valued", "SetValuedShiftedTableau")
    lazy_import("sage_primed.tableaux.set_valued", "WeakSetValuedShiftedTableau")
    lazy_import("sage_primed.tableaux.straight", "ShiftedTableau")
    lazy_import("sage_primed.words.sequence", "CompatibleSequence")
    lazy_import("sage_primed.words.word", "PrimedWord")

Labels = tuple[int, ...]


def _as_permutation(codes: Codes) -> Permutation:
    if sorted(codes) != list(range(2, 2 * len(codes) + 1, 2)):
        raise ValueError(f"the word {brief(show_word(codes))} is no permutation; ask for output='word'")
    return Permutation([Integer(number(code)) for code in codes])


class ShiftedRule(Rule, Unique):
    r"""
    An insertion rule from words and compatible sequences to pairs of shifted tableaux.

    To make a rule of your own, subclass this with :meth:`bump`, and for an inverse :meth:`unbump`; or
    subclass a member of ``rules``. Its own :meth:`check_word` then narrows the domain, its own :meth:`bump` replaces
    the steps, and with both it may also take words that its parent refuses. Pass the class wherever a rule is
    asked for: to ``insertion``, :func:`inverse_insertion`, ``plot_insertion``, ``RSK`` and ``RSK_inverse``.

    EXAMPLES::

        sage: RSK(PrimedWord("41'354'2"), insertion=rules.orthogonal_eg)
        [[(1, 2, 4, 5), (3, 5')], [(1, 2', 4, 6'), (3', 5)]]

    This rule lays a word of distinct letters out in one row, and records its primes::

        sage: class OneRow(ShiftedRule):
        ....:     name = "one_row"
        ....:     def check_word(self, word):
        ....:         if not word.is_partial_signed_permutation():
        ....:             raise ValueError("a letter repeats")
        ....:     def bump(self, rows, letter):
        ....:         rows[:] = [[*(rows[0] if rows else []), QQ(letter).ceil()]]
        ....:         return 0, letter not in ZZ
        ....:     def unbump(self, rows, row, primed):
        ....:         return rows[0].pop() - (1/2 if primed else 0)
        sage: P, Q = PrimedWord("31'2").insertion(OneRow); P, Q
        ([(3, 1, 2)], [(1, 2', 3)])
        sage: inverse_insertion(P, Q, OneRow)
        word: 31'2

    With ``set_valued = True`` it is a Hecke rule, whose step may add no box. This one has a single box::

        sage: class OneBox(ShiftedRule):
        ....:     set_valued = True
        ....:     def bump(self, rows, letter):
        ....:         rows[:] = [[1]]
        ....:         return 0, letter not in ZZ
        ....:     def unbump(self, rows, row, primed, grew):
        ....:         return 1/2 if primed else 1
        sage: P, Q = RSK(["1'1'", "1'1"], insertion=OneBox); P, Q
        ([(1,)], [((1', 1', 2', 2),)])
        sage: inverse_insertion(P, Q, OneBox, 'factors')
        [word: 1'1', word: 1'1]

    Both tableaux are returned as the rule made them, so ask them whether they are semistandard.
    """

    #: The name in messages, and in ``rules`` if the rule is there.
    name = "this rule"
    #: Whether the rule refuses a compatible sequence whose index repeats.
    index_strict = False
    #: Whether a step may add no box. The boxes of `Q` then hold sets, and a factor may repeat a primed letter.
    set_valued = False
    #: Which of ``"P"`` and ``"Q"`` have no primes on the diagonal.
    _unprimed_diagonal = ""
    #: Whether a subclass can bring its own steps: the letters enter from the left, and P is a ShiftedTableau.
    _has_plain_steps = True

    def bump(self, rows: list[list[int | Rational]], letter: int | Rational) -> tuple[int, bool]:
        r"""
        Insert a letter into the tableau `P`, in place. A rule of your own overrides this.

        Each member of ``rules`` offers its own step here, for a tableau and a letter of its domain.

        INPUT:

        - ``rows`` -- the rows of `P`, as a list of lists of letters
        - ``letter`` -- an integer `i`, or the rational `i - 1/2` for `i'`

        OUTPUT: the index of the row that grew, and whether the new entry of `Q` is primed. If a set-valued rule
        adds no box, it gives the row whose last box takes that entry.

        EXAMPLES::

            sage: rows = [[2, 0, 1]]
            sage: rules.kraskiewicz().bump(rows, 0), rows
            ((1, False), [[2, 1, 0], [0]])
            sage: rows = [[1, 3]]
            sage: rules.orthogonal_eg().bump(rows, 2), rows
            ((1, False), [[1, 2], [3]])
        """
        kernel, code = self._loaded(rows, "bump"), read_letter(letter)
        self._check_step(kernel.rows(), code)
        landing = kernel.bump(code)
        rows[:] = plain_rows(kernel.rows())
        return landing

    def unbump(self, rows: list[list[int | Rational]], row: int, primed: bool, grew: bool = True) -> int | Rational:
        r"""
        Undo one :meth:`bump` in place, and return the letter that it had inserted.

        Every inverse is confirmed by inserting again, so this need not check anything.

        INPUT:

        - ``rows`` -- the rows of `P`, as a list of lists of letters
        - ``row``, ``primed`` -- what :meth:`bump` returned
        - ``grew`` -- (default: ``True``) whether it added a box. Only a set-valued rule is given this.

        EXAMPLES::

            sage: rows = [[2, 1, 0], [0]]
            sage: rules.kraskiewicz().unbump(rows, 1, False), rows
            (0, [[2, 0, 1]])
        """
        kernel = self._loaded(rows, "unbump")
        after, row = kernel.rows(), read_integer(row, "the row", 0, max(len(rows) - 1, 0))
        with suppress(ValueError, IndexError):
            code = kernel.unbump(row, primed, grew)
            before = kernel.rows()
            self._check_P(before)
            self._check_diagonal(before)
            self._check_step(before, code)
            again = *kernel.bump(code), shape_of(before) != shape_of(after)
            if again == (row, primed, grew) and kernel.rows() == after:
                rows[:] = plain_rows(before)
                return plain(code)
        raise ValueError(f"no step of {self.name} ends in row {row} of {brief(rows)} with {primed=} and {grew=}")

    def _loaded(self, rows: list[list[int | Rational]], step: str) -> Bumping:
        kernel = self._kernel()
        if isinstance(kernel, PlainBumping):
            raise TypeError(f"{type(self).__name__} has no {step}() in Python")
        if not isinstance(rows, list):
            raise TypeError(f"{step}() changes the rows in place, so they must be a list, not {brief(rows)}")
        codes = self._read_P(rows)
        self._check_P(codes)
        self._check_diagonal(codes)  # before the kernel has it, which keeps no such prime
        kernel.load(codes)
        return kernel

    def _check_diagonal(self, rows: Rows) -> None:
        if "P" in self._unprimed_diagonal:
            refuse_fault(diagonal_prime(rows), f"no word has this P under {self.name}")

    def _check_step(self, rows: Rows, code: int) -> None:
        self._check_word((*row_word(rows), code), None)

    def check_word(self, word: PrimedWord) -> None:
        r"""
        Raise ``ValueError`` with the reason if a word is outside the domain. A rule of your own may override this.

        In a rule that also has its own :meth:`bump`, the override alone decides; ``super().check_word(word)`` asks the
        parent. A rule that keeps the steps of its parent takes only the words that both allow.

        EXAMPLES::

            sage: rules.kraskiewicz().check_word(PrimedWord("00"))
            Traceback (most recent call last):
            ...
            ValueError: the word is not a reduced word of type B: at position 2, 0 is already a descent

        Here shifted Hecke insertion is extended to primed words, by forgetting the primes::

            sage: class Forgetful(rules.shifted_hecke):
            ....:     def check_word(self, word):
            ....:         pass
            ....:     def bump(self, rows, letter):
            ....:         return super().bump(rows, QQ(letter).ceil())
            sage: PrimedWord("1'2'1").insertion(Forgetful) == PrimedWord("121").insertion('shifted_hecke')
            True
        """
        self._check_word(read_word(word), None)

    def _kernel(self) -> Bumping | PlainBumping:
        """Return an object with the methods of the kernel ``Bumping``."""
        return PlainBumping(self)

    def _overrides(self, step: str) -> bool:
        return getattr(type(self), step) is not getattr(ShiftedRule, step)

    def _runner(self, backwards: bool = False) -> Bumping | PlainBumping:
        """Return the kernel, unless the rule has steps of its own that the kernel would ignore."""
        kernel = self._kernel()
        has_own_steps = self._overrides("bump") or (backwards and self._overrides("unbump"))
        if isinstance(kernel, PlainBumping) or (not has_own_steps and kernel.set_valued == self.set_valued):
            return kernel
        if not self._has_plain_steps:
            raise TypeError(
                f"{type(self).__name__} cannot change the steps of the rule that it is based on; "
                "subclass ShiftedRule itself"
            )
        return PlainBumping(self)

    def _entering(self, codes: Codes) -> Codes:
        """Return the letters in the order in which they are inserted."""
        return codes

    def _insertion_tableau(self, rows: Rows) -> Any:
        return ShiftedTableau._unchecked(rows)

    def _read_P(self, P: TableauLike) -> Rows:
        return read_rows(P)

    def _check_word(self, codes: Codes, labels: Labels | None) -> None:
        """Raise ``ValueError`` unless the rule takes this word, or this value under this index."""

    def _check_P(self, rows: Rows) -> None:
        if not self._overrides("bump"):  # a rule in Python may order P as it likes
            refuse_fault(order_fault(rows), "P is not semistandard")

    def _require_domain(self, codes: Codes, labels: Labels | None) -> None:
        for column, (a, b) in enumerate(pairwise(labels or ()) if self.index_strict else (), 2):
            if a == b:
                raise ValueError(
                    f"{self.name} needs an index-strict sequence, but the index {b} repeats in column {column}"
                )
        if not self._has_own_domain():
            self._check_word(codes, labels)
        if self._overrides("check_word"):
            self.check_word(PrimedWord._unchecked(codes))

    def _has_own_domain(self) -> bool:
        """Whether a subclass has put its own steps and its own test of words in place of those of a built-in rule."""
        inherits_ours = self._check_word.__module__.startswith("sage_primed.")
        return inherits_ours and self._overrides("bump") and self._overrides("check_word")

    def __reduce__(self) -> Reduction:
        return by_name(f"rules.{self.name}") if type(self).__module__.startswith("sage_primed.") else (type(self), ())

    def _insert(
        self, codes: Codes, labels: Labels | None = None
    ) -> tuple[ShiftedTableau, ShiftedTableau | WeakSetValuedShiftedTableau]:
        self._require_domain(codes, labels)
        kernel = self._runner()
        recorded: Any = kernel.insert_all(codes, labels)
        if self.set_valued:
            kind = SetValuedShiftedTableau if labels is None else WeakSetValuedShiftedTableau
            return self._insertion_tableau(kernel.rows()), kind._unchecked(recorded)
        return self._insertion_tableau(kernel.rows()), ShiftedTableau._unchecked(recorded)

    def _read_pair(self, P: TableauLike, Q: TableauLike) -> tuple[Rows, Rows | SetRows]:
        p, q = self._read_P(P), read_set_rows(Q) if self.set_valued else read_rows(Q)
        if shape_of(p) != shape_of(q):
            raise ValueError(f"P has shape {list(shape_of(p))}, but Q has shape {list(shape_of(q))}")
        return p, q

    def _check_pair(self, p: Rows, q: Any) -> None:
        has_own_steps = self._overrides("bump")  # of whose tableaux the parent knows nothing
        if not has_own_steps:
            self._check_P(p)
        refuse_fault(order_fault(q, set_valued=self.set_valued), "Q is not semistandard")
        for a, b in pairwise(sorted(map(number, row_word(q))) if self.index_strict else ()):
            if a == b:
                raise ValueError(f"{self.name} records each index once, but Q has {a} twice")
        if has_own_steps:
            return
        self._check_diagonal(p)
        if "Q" in self._unprimed_diagonal:
            refuse_fault(diagonal_prime(q, self.set_valued), f"no word has this Q under {self.name}")

    def _invert(self, p: Rows, q: Any) -> tuple[Labels, Codes]:
        # Inserting again is quicker than checking the pair, and proves the answer. So the checks
        # run only when that fails, to name the cause.
        reason = ""
        try:
            labels, codes = self._runner(backwards=True).invert(p, q)
            self._require_domain(codes, labels)
            kernel = self._runner()
            if (
                kernel.insert_all(codes, labels) == q
                and kernel.rows() == p
                and not first_fall(labels, codes, self.set_valued)
            ):
                return labels, codes
        except (ValueError, IndexError) as error:
            reason = f": {error}" if isinstance(error, ValueError) else ""
        self._check_pair(p, q)
        least = (q[0][0][0] if self.set_valued else q[0][0]) if q else 1
        if least < 1:
            raise ValueError(f"the entries of Q must be positive, but box (0, 0) has {show(least)}")
        if self._overrides("bump") and not self._overrides("unbump"):
            raise ValueError(
                f"the unbump() that {type(self).__name__} inherits finds no word for this pair (P, Q){reason}"
            )
        raise ValueError(f"no word has this pair (P, Q) under {self.name}{reason}")

    def forward_rule(self, obj1: Any, obj2: Any = None, check_standard: bool = False, check: bool = True) -> list[Any]:
        r"""
        Return the list ``[P, Q]`` of the two tableaux. Sage's ``RSK`` calls this.

        INPUT:

        - ``obj1`` -- a primed word, a compatible sequence, a list of weakly increasing words, a matrix of nonnegative
          integers, or the index of a compatible sequence. A list of texts that are all letters, such as
          ``["11", "2"]``, is one word, except under a set-valued rule of your own.
        - ``obj2`` -- the value, if ``obj1`` is an index
        - ``check_standard``, ``check`` -- ignored: input is always checked

        EXAMPLES::

            sage: RSK([1, 1, 2, 2, 2], "45'2'37'", insertion=rules.orthogonal_sw)
            [[(2, 3, 5', 7'), (4,)], [(1, 1, 2', 2), (2',)]]
            sage: RSK(matrix([[0, 2], [1, 0]]), insertion=rules.symplectic_sw)
            [[(1, 2, 2)], [(1, 1, 2')]]
            sage: RSK([PrimedWord("22"), PrimedWord("1")], insertion=rules.shifted_hecke)
            [[(1, 2)], [((1, 1), (2',))]]
        """
        if isinstance(obj1, Iterator):
            obj1 = read_items(obj1, "the word")
        if obj2 is not None:
            labels, codes = read_columns((obj1, obj2), self.set_valued)
        elif isinstance(obj1, str) and array_cells(obj1) is not None:
            labels, codes = read_columns(obj1, self.set_valued)
        elif isinstance(obj1, CompatibleSequence):
            labels, codes = obj1._codes
        elif (
            isinstance(obj1, list)
            and obj1
            and all(isinstance(row, list | Iterator | FreeModuleElement) for row in obj1)
        ):
            labels, codes = read_circled_matrix(obj1, None)
        elif is_factorization(obj1, self.set_valued and self._overrides("bump")):
            labels, codes = read_factors(obj1, self.set_valued)
        else:
            return list(self._insert(read_word(obj1)))
        return list(self._insert(codes, labels))

    def backward_rule(self, p: TableauLike, q: TableauLike, output: str = "array") -> Any:
        r"""
        Return the word or sequence that inserts to two tableaux. Sage's ``RSK_inverse`` calls this.

        INPUT:

        - ``p``, ``q`` -- the insertion tableau and the recording tableau
        - ``output`` -- (default: ``'array'``) ``'word'``, ``'sequence'``, ``'factors'`` (a list of words),
          ``'array'`` (the index and the value as lists) or ``'matrix'`` (if no letter is primed); or the word as a
          ``'list'`` of letters, or as the ``'permutation'`` whose one-line notation it is

        EXAMPLES::

            sage: P, Q = RSK("41'354'2", insertion=rules.orthogonal_eg)
            sage: RSK_inverse(P, Q, insertion=rules.orthogonal_eg)
            [[1, 2, 3, 4, 5, 6], [4, 1', 3, 5, 4', 2]]
            sage: RSK_inverse(P, Q, 'word', insertion=rules.orthogonal_eg)
            word: 41'354'2
        """
        read_choice(output, "output", ("word", "sequence", "factors", "array", "matrix", "list", "permutation"))
        labels, codes = self._invert(*self._read_pair(p, q))
        if output in ("word", "list", "permutation"):
            if labels != tuple(range(1, len(labels) + 1)):
                raise ValueError("Q is not standard, so it records no word; ask for output='sequence'")
            if output == "permutation":
                return _as_permutation(codes)
            return PrimedWord._unchecked(codes) if output == "word" else list(letters(codes))
        require_result_letters(codes)
        result = CompatibleSequence._unchecked((labels, codes))
        if output == "array":
            return [result.index(), list(letters(codes))]
        if output == "factors":
            return result.factors()
        if first_fall(labels, codes, False):
            raise ValueError(
                "a factor repeats a primed letter, as no compatible sequence does; ask for output='factors'"
            )
        if output == "matrix":
            entries, circled = result.circled_matrix()
            if circled:
                raise ValueError("a plain matrix cannot hold primes; ask for output='sequence'")
            return entries
        return result
