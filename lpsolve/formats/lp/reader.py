"""Read a CPLEX-LP file: the order of its sections, and what they mean together."""

import math
import re
from itertools import compress

import numpy as np

from lpsolve.formats import doubts
from lpsolve.formats.draft import Draft, finished
from lpsolve.formats.errors import SEVERAL_OBJECTIVES, Refusal, not_linear, quoted
from lpsolve.formats.lp import stand_ins
from lpsolve.formats.lp.sections import BINARY, GENERAL, Sections
from lpsolve.formats.lp.tokens import Tokens
from lpsolve.formats.naming import distinct_labels
from lpsolve.formats.source import Source
from lpsolve.problem import LinearProgram, altered
from lpsolve.runtime.arrays import Floats, Ints

_NOT_LINEAR = {"semi": "semi-continuous variables", "sos": "SOS sets"}
_GUROBI = re.compile(r"(?:[ \t]*+(?:\\.*)?\n)*?[ \t]*\\[ \t]*LP format - for model browsing")


def read_lp(source: Source) -> tuple[LinearProgram, list[str]]:
    """The LP and the warnings."""
    draft = Draft()
    tokens = Tokens(source.blocks(), draft.columns, spaced=bool(_GUROBI.match(source.head)))
    sections = Sections(tokens, draft)
    try:
        _read_sections(tokens, sections, draft)
    except Refusal as refusal:
        if refusal.line == tokens.line and tokens.is_exhausted() and tokens.section() != "end":
            refusal.cause += "; the file ends here without 'end', and is probably truncated"
        raise
    if tokens.section() != "end":
        raise tokens.refusal("the file ends without 'end', so it is probably truncated")
    for block in tokens.remaining():
        draft.ignore(block, comment="\\", end="'end'")
    names, initials = draft.columns.text(), draft.columns.initials()
    with np.errstate(over="ignore", invalid="ignore"):
        lp = _model(sections, draft, tokens.line)
    if not tokens.spaced:
        draft.warnings += _doubts(tokens, names)
    elif "-" in names or "+" in names or (initials <= ord("9")).any():
        draft.warnings += doubts.about_spaced_names(lp.col_names or [])
    if source.head.startswith(stand_ins.MARK):
        lp = stand_ins.without_stand_ins(lp)
    return lp, draft.warnings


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


def _model(sections: Sections, draft: Draft, line: int) -> LinearProgram:
    labels, _, lower = sections.rows.take()
    limits = lower, sections.row_upper.take()[2]
    c, A, _ = draft.costs_and_matrix(np.arange(-1, len(labels), dtype=np.int32), objective=0)
    bounds = _bounds(draft)
    names = _row_names(labels, sections.labels.take_names(), draft), draft.columns.take_names()
    lp = finished(c, A, limits, bounds, sections.offset, draft.maximize, names, line)
    return _with_constants(lp, sections.lone_numbers, draft) if sections.lone_numbers else lp


def _with_constants(lp: LinearProgram, numbers: list[int], draft: Draft) -> LinearProgram:
    """In Gurobi's objective, a lone number is a constant unless a row or a bound names it too."""
    names = lp.col_names or []
    kept = np.ones(len(names), bool)
    kept[numbers] = False
    kept |= (np.diff(lp.A.indptr) > 0) | (lp.col_lower != 0) | (lp.col_upper < math.inf)
    constants = {names[j]: float(lp.c[j]) for j in np.flatnonzero(~kept)}
    names = list(compress(names, kept))
    if constants and any(map(doubts.NUMBER_WORD.fullmatch, names)):
        first = quoted(next(iter(constants)))
        draft.warn(f"{first} is read as a constant of the objective, though numbers name columns")
    offset = sum(sign * float(word) for word, sign in constants.items())
    if not math.isfinite(offset):
        raise Refusal(None, "the objective's constant is infinite")
    vectors = {key: getattr(lp, key)[kept] for key in ("c", "col_lower", "col_upper")}
    return altered(lp, A=lp.A[:, np.flatnonzero(kept)], offset=offset, col_names=names, **vectors)


def _doubts(tokens: Tokens, names: str) -> list[str]:
    notes = doubts.about_names(names)
    if tokens.glued_minus and tokens.spaced_operators and not tokens.glued_pluses:
        notes.append(f"{tokens.glued_minus} is read as a minus, not as part of a name")
    return notes


def _bounds(draft: Draft) -> tuple[Floats, Floats]:
    lower, upper, freed = draft.bounds()
    draft.warn_of_columns(freed, "made free after a bound: the bound is dropped (CBC keeps it)")
    draft.warn_of_columns(np.flatnonzero(np.isnan(lower) & (upper < 0)), doubts.NEGATIVE_UPPER)
    lower[np.isnan(lower)], upper[np.isnan(upper)] = 0.0, math.inf
    binary = draft.integer_marks() == BINARY
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    return lower, upper


def _row_names(labels: Ints, names: list[str], draft: Draft) -> list[str]:
    if len(names) == len(labels):
        return names
    distinct, notes = distinct_labels([names[k] if k >= 0 else None for k in labels.tolist()])
    draft.warnings += notes
    return distinct
