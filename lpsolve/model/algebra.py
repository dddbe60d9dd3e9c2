"""A model as algebra, for people to read. Numbers are rounded; files come from the writers."""

import math
from collections.abc import Iterable
from typing import Any, Protocol

import numpy as np

from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import printable


class Model(Protocol):
    """What is read of a `LinearProgram`, which itself prints through this module."""

    A: Any
    c: Floats
    row_lower: Floats
    row_upper: Floats
    col_lower: Floats
    col_upper: Floats
    offset: float
    maximize: bool

    def row_name(self, i: int) -> str: ...
    def col_name(self, j: int) -> str: ...


def row_text(lp: Model, i: int, most_terms: int | None = None) -> str:
    """Row `i` with its name, such as `wood: 2 x + y <= 11`."""
    entries = np.flatnonzero(lp.A.indices == i)
    columns = np.searchsorted(lp.A.indptr, entries, side="right") - 1
    return _row_text(lp, i, _sum_text(lp, columns, lp.A.data[entries], most_terms))


def bound_text(lp: Model, j: int) -> str:
    """The bounds of column `j`, such as `0 <= x <= 4` or `x free`."""
    return _limited(printable(lp.col_name(j)), lp.col_lower[j], lp.col_upper[j])


def objective_text(lp: Model, most_terms: int | None = None) -> str:
    """The sense and the objective, such as `minimise 3 x - y + 7`."""
    columns = np.flatnonzero(lp.c)
    text = _sum_text(lp, columns, lp.c[columns], most_terms)
    if lp.offset:
        sign = "-" if lp.offset < 0 else "+"
        text = f"{text} {sign} {_number(abs(lp.offset))}" if len(columns) else _number(lp.offset)
    return f"{'maximise' if lp.maximize else 'minimise'} {text}"


def lp_text(lp: Model, most_terms: int | None = None) -> str:
    """The whole model: the objective, then a line for each row and each column."""
    rows, columns = lp.A.shape
    by_rows = lp.A.tocsr()
    lines = [objective_text(lp, most_terms)]
    if rows:
        lines.append("subject to")
    for i in range(rows):
        entries = slice(by_rows.indptr[i], by_rows.indptr[i + 1])
        terms = _sum_text(lp, by_rows.indices[entries], by_rows.data[entries], most_terms)
        lines.append("  " + _row_text(lp, i, terms))
    if columns:
        lines += ["bounds", *("  " + bound_text(lp, j) for j in range(columns))]
    return "\n".join(lines)


def _row_text(lp: Model, i: int, terms: str) -> str:
    return f"{printable(lp.row_name(i))}: {_limited(terms, lp.row_lower[i], lp.row_upper[i])}"


def _sum_text(
    lp: Model, columns: Iterable[int], values: Iterable[float], most_terms: int | None
) -> str:
    pairs = list(zip(columns, values, strict=True))
    terms = [_term(value, printable(lp.col_name(j))) for j, value in pairs[:most_terms]]
    if len(terms) < len(pairs):
        terms.append(f"+ ... ({len(pairs) - len(terms)} more)")
    text = " ".join(terms) or "+ 0"
    return text[2:] if text[0] == "+" else "-" + text[2:]


def _term(value: float, name: str) -> str:
    sign = "-" if value < 0 else "+"
    return f"{sign} {name}" if abs(value) == 1 else f"{sign} {_number(abs(value))} {name}"


def _limited(text: str, lower: float, upper: float) -> str:
    if lower == upper:
        return f"{text} = {_number(lower)}"
    if lower == -math.inf:
        return f"{text} free" if upper == math.inf else f"{text} <= {_number(upper)}"
    if upper == math.inf:
        return f"{text} >= {_number(lower)}"
    return f"{_number(lower)} <= {text} <= {_number(upper)}"


def _number(value: float) -> str:
    return f"{value + 0.0:.10g}"  # adding zero turns -0 into 0
