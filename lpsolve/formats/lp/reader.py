"""Read a CPLEX-LP file: the order of its sections, and what they mean together."""

import math
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from lpsolve.formats import doubts, slips
from lpsolve.formats.draft import Draft, finished
from lpsolve.formats.errors import SEVERAL_OBJECTIVES, Refusal, not_linear, quoted
from lpsolve.formats.lp import stand_ins
from lpsolve.formats.lp.dialect import Dialect, dialect_of
from lpsolve.formats.lp.odd_names import about_odd_names, broken_name, is_algebra, odd_names
from lpsolve.formats.lp.sections import BINARY, GENERAL, Sections
from lpsolve.formats.lp.tokens import Tokens
from lpsolve.formats.naming import distinct_labels
from lpsolve.formats.source import Source
from lpsolve.problem import LinearProgram, altered
from lpsolve.runtime.arrays import Floats, Ints

_NOT_LINEAR = {"semi": "semi-continuous variables", "sos": "SOS sets"}
_NO_LOWER_BOUND = (
    "with an upper bound and no lower bound: the lower is taken as -inf, as OR-Tools means it "
    "(other readers take 0)"
)


def read_lp(source: Source) -> tuple[LinearProgram, list[str]]:
    """The LP and the warnings.

    Few files have names that break the format's rules. So these are looked for only if a first
    reading shows cause, and the file is then read again.
    """
    dialect = dialect_of(source)
    reader = _Reader(source, dialect, set())
    try:
        lp, warnings = reader.read()
    except Refusal as refusal:
        if dialect.spaced or not (names := odd_names(source, dialect)):
            raise
        reader = _Reader(source, dialect, names)
        lp, warnings = reader.read()
        if reader.bounds_a_sum(lp):
            raise refusal from None
        return lp, warnings
    has_glued_sign = reader.tokens.glued_minus or reader.tokens.glued_pluses
    if dialect.signed_terms and has_glued_sign and (names := odd_names(source, dialect)):
        return _Reader(source, dialect, names).read()
    return lp, warnings


class _Reader:
    def __init__(self, source: Source, dialect: Dialect, odd_names: set[str]) -> None:
        self.source, self.dialect, self.odd_names = source, dialect, odd_names
        self.draft = Draft()
        self.tokens = Tokens(source.blocks(), self.draft.columns, dialect.spaced, odd_names)
        self.sections = Sections(self.tokens, self.draft)

    def read(self) -> tuple[LinearProgram, list[str]]:
        self._read_to_end()
        self.source.has_own_digits = self.tokens.saw_own_digits
        draft, numbers = self.draft, self.sections.lone_numbers
        names, initials = draft.columns.text(), draft.columns.initials()
        with np.errstate(over="ignore", invalid="ignore"):
            lp = _model(self.sections, draft, self.dialect, self.tokens.line)
            declared = np.arange(len(lp.c)) >= self.sections.columns_in_sums
            misspelt = slips.about_misspellings(lp, declared) + slips.about_keywords(lp, declared)
            lp = _with_constants(lp, numbers, draft) if numbers else lp
        if not self.dialect.spaced:
            draft.warnings += self._doubts(names)
        elif "-" in names or "+" in names or (initials <= ord("9")).any():
            draft.warnings += doubts.about_spaced_names(lp.col_names or [])
        draft.warnings += slips.about_lookalikes(names) or misspelt
        if self.source.head.startswith(stand_ins.MARK):
            lp = stand_ins.without_stand_ins(lp)
        return lp, draft.warnings

    def bounds_a_sum(self, lp: LinearProgram) -> bool:
        """Whether one of the words that were read whole is no name after all."""
        names, in_sums = lp.col_names or [], self.sections.columns_in_sums
        columns = set(names) - self.odd_names
        return not self.dialect.signed_terms and any(
            name in self.odd_names and is_algebra(name, j < in_sums, columns)
            for j, name in enumerate(names)
        )

    def _read_to_end(self) -> None:
        tokens = self.tokens
        try:
            _read_sections(tokens, self.sections, self.draft)
        except Refusal as refusal:
            if refusal.line != tokens.line:
                raise
            if not self.dialect.spaced:
                refusal.cause = broken_name(tokens.whole_line(), self.dialect) or refusal.cause
            if tokens.is_exhausted() and tokens.section() != "end":
                refusal.cause += "; the file ends here without 'end', and is probably truncated"
            raise
        if tokens.section() != "end":
            raise tokens.refusal("the file ends without 'end', so it is probably truncated")
        for block in tokens.remaining():
            self.draft.ignore(block, comment="\\", end="'end'")

    def _doubts(self, names: str) -> list[str]:
        """`names` has each column's name on a line."""
        tokens = self.tokens
        notes = doubts.about_names(names)
        if tokens.glued_symbol:
            notes.append(tokens.glued_symbol)
        else:
            notes += slips.about_typeset_algebra(names)
        spaces_operators = tokens.spaced_operators and not tokens.glued_pluses
        if tokens.glued_minus and (spaces_operators or self.odd_names):
            notes.append(f"{tokens.glued_minus} is read as a minus, not as part of a name")
        if self.odd_names:
            notes += about_odd_names(self.odd_names, names.split("\n"), self.dialect)
        return notes


def _read_sections(tokens: Tokens, sections: Sections, draft: Draft) -> None:
    tokens.advance()
    if tokens.section() not in ("minimize", "maximize"):
        raise tokens.refusal(
            f"the model must start with minimize or maximize, not {tokens.shown()}"
        )
    draft.maximize = tokens.section() == "maximize"
    tokens.advance()
    if (
        tokens.word().lower().startswith("multi")
        and "multi-obj" in tokens.rest_of_line()[0].lower()
    ):
        raise tokens.refusal(SEVERAL_OBJECTIVES)
    sections.read_objective()
    seen_rows = False
    while (section := tokens.section()) not in ("", "end"):
        word, line = tokens.shown(), tokens.line
        if section == "unknown":
            raise tokens.refusal(f"the section {word} is not supported")
        if section in ("minimize", "maximize"):
            raise tokens.refusal(f"{word} is a keyword, so {SEVERAL_OBJECTIVES}")
        if section == "rows" and seen_rows:
            raise tokens.refusal(f"{word} is a keyword, and the model already has that section")
        if tokens.is_variable():
            draft.warn(f"line {line}: {word} is read as a keyword, though a variable has that name")
        tokens.advance()
        if section in ("rows", "lazy"):
            seen_rows = seen_rows or section == "rows"
            sections.read_rows()
        elif section == "bounds":
            sections.read_bounds()
        elif section in ("general", "binary"):
            sections.read_integers(BINARY if section == "binary" else GENERAL)
        elif not sections.at_end():
            raise Refusal(line, not_linear(_NOT_LINEAR[section]))


def _model(sections: Sections, draft: Draft, dialect: Dialect, line: int) -> LinearProgram:
    labels, _, lower = sections.rows.take()
    limits = lower, sections.row_upper.take()[2]
    c, A, _ = draft.costs_and_matrix(np.arange(-1, len(labels), dtype=np.int32), objective=0)
    marks = draft.integer_marks()
    bounds = _bounds(draft, dialect, marks == BINARY)
    names = _row_names(labels, sections.labels.take_names(), draft), draft.columns.take_names()
    return finished(c, A, limits, bounds, sections.offset, draft.maximize, names, marks > 0, line)


def _with_constants(lp: LinearProgram, numbers: list[int], draft: Draft) -> LinearProgram:
    """In Gurobi's objective, a lone number is a constant unless a row or a bound names it too."""
    names = lp.col_names or []
    kept = np.ones(len(names), bool)
    kept[numbers] = False
    kept |= (np.diff(lp.A.indptr) > 0) | (lp.col_lower != 0) | (lp.col_upper < math.inf)
    if lp.integer is not None:
        kept |= lp.integer
    constants = {names[j]: float(lp.c[j]) for j in np.flatnonzero(~kept)}
    names = list(compress(names, kept))
    if constants and any(map(doubts.NUMBER_WORD.fullmatch, names)):
        first = quoted(next(iter(constants)))
        draft.warn(f"{first} is read as a constant of the objective, though numbers name columns")
    offset = sum(sign * float(word) for word, sign in constants.items())
    if not math.isfinite(offset):
        raise Refusal(None, "the objective's constant is infinite")
    vectors = {key: getattr(lp, key)[kept] for key in ("c", "col_lower", "col_upper")}
    vectors["integer"] = None if lp.integer is None else lp.integer[kept]
    return altered(lp, A=lp.A[:, np.flatnonzero(kept)], offset=offset, col_names=names, **vectors)


def _bounds(draft: Draft, dialect: Dialect, binary: NDArray[np.bool_]) -> tuple[Floats, Floats]:
    lower, upper, freed = draft.bounds()
    draft.warn_of_columns(freed, "made free after a bound: the bound is dropped (CBC keeps it)")
    if dialect.states_zero_bounds:
        unlimited = np.flatnonzero(np.isnan(lower) & ~np.isnan(upper) & ~binary)
        draft.warn_of_columns(unlimited, _NO_LOWER_BOUND)
        lower[unlimited] = -math.inf
    draft.warn_of_columns(np.flatnonzero(np.isnan(lower) & (upper < 0)), doubts.NEGATIVE_UPPER)
    lower[np.isnan(lower)], upper[np.isnan(upper)] = 0.0, math.inf
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    return lower, upper


def _row_names(labels: Ints, names: list[str], draft: Draft) -> list[str]:
    if len(names) == len(labels):
        return names
    distinct, notes = distinct_labels([names[k] if k >= 0 else None for k in labels.tolist()])
    draft.warnings += notes
    return distinct
