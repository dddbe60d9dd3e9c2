"""Write an MPS file, in free format. Short names and numbers also keep to the fixed columns."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from lpsolve.formats.digits import NO_LIMIT, exact, identical
from lpsolve.formats.errors import quoted
from lpsolve.formats.mps.reader import EXACT
from lpsolve.formats.mps.sections import LONG_RANGE
from lpsolve.formats.naming import shortened, written_names
from lpsolve.model.names import unused
from lpsolve.problem import INFINITE, LinearProgram

# HiGHS takes a line that starts with one of these for a section, even after a blank.
_NOT_COLUMNS = {"NAME", "OBJSENSE", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION"}


class _Row(NamedTuple):
    kind: str
    side: str
    range: str = ""


def mps_names(lp: LinearProgram) -> tuple[list[str], list[str], list[str]]:
    """The row names and column names in an MPS file of `lp`, and warnings of changes."""
    return written_names(lp, _mend, _mend_column)


def mps_lines(lp: LinearProgram) -> tuple[Iterator[str], list[str]]:
    """The lines of the file, and the warnings."""
    row_names, col_names, warnings = mps_names(lp)
    rows = list(map(_row, row_names, lp.row_lower.tolist(), lp.row_upper.tolist()))
    return _lines(lp, dict(zip(row_names, rows, strict=True)), col_names), warnings


def _mend(name: str) -> str:
    if " " in name or not name.isprintable():
        name = "".join(char if char != " " and char.isprintable() else "_" for char in name)
    if name[:1] in ("", "$") or name.upper() == "'MARKER'":
        name = "_" + name
    return shortened(name)


def _mend_column(name: str) -> str:
    return name + "_" if name.upper() in _NOT_COLUMNS else _mend(name)


def _row(name: str, lower: float, upper: float) -> _Row:
    if lower == upper:
        return _Row("E", exact(lower))
    if lower == -math.inf:  # a row without limits is no N row, since readers drop those
        return _Row("L", NO_LIMIT if upper == math.inf else exact(upper))
    if upper == math.inf:
        return _Row("G", exact(lower))
    width = upper - lower
    if not 0 < width < INFINITE:
        limits = f"row {quoted(name)} has the limits {lower} and {upper}"
        raise ValueError(f"{limits}, which no MPS range can state; write a .lp file")
    if identical(lower + width, upper):
        return _Row("G", exact(lower), exact(width))
    if identical(upper - width, lower):
        return _Row("L", exact(upper), exact(width))
    # No double leads from one limit to the other: write more digits, from the smaller limit.
    digits = f"{EXACT.subtract(Decimal(upper), Decimal(lower)):.{LONG_RANGE}e}"
    if abs(lower) < abs(upper):
        return _Row("G", exact(lower), digits)
    return _Row("L", exact(upper), digits)


def _lines(lp: LinearProgram, rows: dict[str, _Row], col_names: list[str]) -> Iterator[str]:
    objective = unused("obj", rows)
    yield "NAME          MODEL"
    if lp.maximize:
        yield from ("OBJSENSE", "    MAX")
    yield from ("ROWS", f" N  {objective}")
    yield from (f" {row.kind}  {name}" for name, row in rows.items())
    yield "COLUMNS"
    yield from _column_lines(lp, objective, list(rows), col_names)
    yield "RHS"
    label = unused("RHS", rows)  # HiGHS tells a set from a row or column by its name
    if lp.offset:
        yield _line("", label, objective, exact(-lp.offset))
    yield from (_line("", label, name, row.side) for name, row in rows.items() if row.side != "0")
    if any(row.range for row in rows.values()):
        yield "RANGES"
        label = unused("RNG", rows)
        yield from (_line("", label, name, row.range) for name, row in rows.items() if row.range)
    yield "BOUNDS"
    label = unused("BND", col_names)
    for name, lower, upper in zip(
        col_names, lp.col_lower.tolist(), lp.col_upper.tolist(), strict=True
    ):
        yield from (_line(kind, label, name, value) for kind, value in _bounds(lower, upper))
    yield "ENDATA"


def _column_lines(
    lp: LinearProgram, objective: str, row_names: list[str], col_names: list[str]
) -> Iterator[str]:
    starts = lp.A.indptr.tolist()
    for j, (name, cost) in enumerate(zip(col_names, lp.c.tolist(), strict=True)):
        entries = slice(starts[j], starts[j + 1])
        if not identical(cost, 0.0) or starts[j] == starts[j + 1]:
            yield _line("", name, objective, exact(cost))
        for i, value in zip(
            lp.A.indices[entries].tolist(), lp.A.data[entries].tolist(), strict=True
        ):
            yield _line("", name, row_names[i], exact(value))


def _bounds(lower: float, upper: float) -> Iterator[tuple[str, str]]:
    if identical(lower, upper):
        yield "FX", exact(lower)
        return
    if lower == -math.inf:
        yield "FR" if upper == math.inf else "MI", ""
    elif not identical(lower, 0.0) or upper < 0:  # alone, a negative UP would free the lower side
        yield "LO", exact(lower)
    if upper < math.inf:
        yield "UP", exact(upper)


def _line(kind: str, first: str, second: str, value: str) -> str:
    return f" {kind:2} {first:8}  {second:8}  {value:>12}".rstrip(" ")
