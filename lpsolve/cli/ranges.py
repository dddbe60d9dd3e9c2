"""The sensitivity report of `lpsolve solve --ranges`."""

import math
from typing import Any

import numpy as np

from lpsolve.analysis.ranges import Ranges
from lpsolve.cli.display import console
from lpsolve.problem import LinearProgram
from lpsolve.proof.sums import LAST_WRITTEN_DIGIT
from lpsolve.runtime.tables import TextTable
from lpsolve.runtime.text import number_text, printable

Entry = dict[str, Any]

COLUMN_FIELDS = "value", "reduced_cost", "cost", "allowable_increase", "allowable_decrease"
ROW_FIELDS = "activity", "shadow_price", "limit", "allowable_increase", "allowable_decrease"
ONE_SIDED = (
    "* One-sided, because the vertex is degenerate. In a direction with no allowance the basis "
    "changes at once: a shadow price may not hold there, and another solution may be optimal."
)


def ranges_record(lp: LinearProgram, ranges: Ranges) -> dict[str, list[Entry]]:
    """An entry for each column and each row. An allowance that has no end is None."""
    return {
        kind: [{key: _finite(value) for key, value in entry.items()} for entry in entries]
        for kind, entries in _entries(lp, ranges).items()
    }


def show_ranges(lp: LinearProgram, ranges: Ranges) -> None:
    entries = _entries(lp, ranges)
    _show_part("column", COLUMN_FIELDS, entries["columns"])
    _show_part("row", ROW_FIELDS, entries["rows"])
    if any(entry["one_sided"] for entry in entries["columns"] + entries["rows"]):
        console.print("\n" + ONE_SIDED)


def _entries(lp: LinearProgram, ranges: Ranges) -> dict[str, list[Entry]]:
    vertex, limit = ranges.vertex, np.nan_to_num(ranges.limit)
    assert vertex.basis is not None and vertex.x is not None
    columns = vertex.x, vertex.z, lp.c, ranges.cost_upper - lp.c, lp.c - ranges.cost_lower
    allowances = ranges.limit_upper - limit, limit - ranges.limit_lower
    activity = lp.A @ vertex.x
    activity[abs(activity) < LAST_WRITTEN_DIGIT * (abs(lp.A) @ abs(vertex.x))] = 0.0
    rows = activity, vertex.y, ranges.limit, *allowances
    return {
        "columns": _by_name(
            lp.col_name, COLUMN_FIELDS, vertex.basis.columns, *columns, ranges.cost_one_sided
        ),
        "rows": _by_name(lp.row_name, ROW_FIELDS, vertex.basis.rows, *rows, ranges.limit_one_sided),
    }


def _by_name(name: Any, fields: tuple[str, ...], *vectors: Any) -> list[Entry]:
    keys = "name", "status", *fields, "one_sided"
    lines = zip(*(vector.tolist() for vector in vectors), strict=True)
    return [dict(zip(keys, (name(k), *line), strict=True)) for k, line in enumerate(lines)]


def _finite(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _show_part(kind: str, fields: tuple[str, ...], entries: list[Entry]) -> None:
    words = [field.rpartition("_") for field in fields]  # headings take two lines
    headings = [
        ["", "", *(first for first, _, _ in words), ""],
        [kind, "status", *(last for _, _, last in words), ""],
    ]
    body = []
    for entry in entries:
        numbers = (_number(entry[field]) for field in fields)
        mark = "*" if entry["one_sided"] else ""
        body.append([printable(entry["name"]), entry["status"], *numbers, mark])
    if body:
        TextTable(headings, body, words=2, split=4).show(console)


def _number(value: float) -> str:
    return "none" if math.isnan(value) else number_text(value)
