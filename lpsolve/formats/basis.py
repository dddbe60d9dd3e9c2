"""The MPS basis format, from which a simplex solver can start."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from lpsolve.formats.errors import Refusal, quoted, warn_about
from lpsolve.formats.lookup import Lookup
from lpsolve.formats.mps.writer import mps_names
from lpsolve.formats.output import FilePath
from lpsolve.formats.source import Source
from lpsolve.formats.writing import write_text
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import Basis
from lpsolve.runtime.arrays import Floats

__all__ = ["write_basis"]

NO_ROW = "_dummy_"  # CLP and CBC drop a line that has no second name, and write this one
_BASIS_FILE = re.compile(r"(?:\*.*\n|\s|NAME\b.*\n)*+(?:(?<= )(?:XU|XL|UL|LL|BS) |ENDATA)")
# The place of a line's column, and that of its row.
_PLACES = {
    "XU": ("basic", "upper"),
    "XL": ("basic", "lower"),
    "BS": ("basic", None),
    "UL": ("upper", None),
    "LL": ("lower", None),
}


def write_basis(lp: LinearProgram, basis: Basis, path: FilePath) -> None:
    """Rows and columns have the names that they have in `write(lp, "model.mps")`."""
    lp = checked(lp)
    rows, columns = np.asarray(basis.rows), np.asarray(basis.columns)
    if (len(rows), len(columns)) != lp.A.shape:
        raise ValueError(f"the basis is for {len(rows)} rows, {len(columns)} columns, not {lp!r}")
    basic = np.count_nonzero(rows == "basic") + np.count_nonzero(columns == "basic")
    if basic != len(rows):
        raise ValueError(f"the basis has {basic} basic rows and columns, and needs {len(rows)}")
    row_names, col_names, warnings = mps_names(lp)
    named_rows = zip(row_names, rows.tolist(), strict=True)
    write_text(path, _lines(named_rows, zip(col_names, columns.tolist(), strict=True)))
    warn_about(path, warnings)


def _lines(rows: Iterator[tuple[str, str]], columns: Iterator[tuple[str, str]]) -> Iterator[str]:
    """By default rows are basic and columns are at their lower bound. These are the exceptions.

    Each basic column is paired with a row that is not basic, and XU or XL gives that row's side.
    """
    active_rows = (row for row in rows if row[1] != "basic")
    yield "NAME          MODEL\n"
    for name, place in columns:
        if place == "basic":
            row, side = next(active_rows)
            yield f" {'XU' if side == 'upper' else 'XL'} {name:8}  {row}\n"
        elif place == "upper":
            yield f" UL {name:8}  {NO_ROW}\n"
    yield "ENDATA\n"


def is_basis_file(source: Source) -> bool:
    return bool(_BASIS_FILE.match(source.head))


def parse_basis(lp: LinearProgram, source: Source) -> tuple[Basis, list[str]]:
    """The basis and the warnings. Names that `lp` lacks are passed over: it may have changed."""
    lookup = Lookup(lp)
    lookup.allow(*mps_names(lp)[:2])
    places = {"row": np.full(lp.A.shape[0], "basic"), "column": np.full(lp.A.shape[1], "lower")}
    for code, *names in _entries(source):
        for kind, name, place in zip(("column", "row"), names, _PLACES[code], strict=False):
            if place and (k := lookup.find(kind, name)) is not None:
                places[kind][k] = place
    columns = _at_finite_limits(places["column"], lp.col_lower, lp.col_upper)
    rows = _at_finite_limits(places["row"], lp.row_lower, lp.row_upper)
    return Basis(columns, rows), lookup.warnings()


def _entries(source: Source) -> Iterator[list[str]]:
    """Each line's code and names. CLP adds a value, which the basis implies."""
    lines = "".join(source.blocks()).rstrip().split("\n")
    for number, line in enumerate(lines, 1):
        words = line.split()
        if words[:1] == ["ENDATA"]:
            return
        if words and not line.startswith(("*", "NAME")):
            if words[0] not in _PLACES or len(words) < (3 if words[0][0] == "X" else 2):
                cause = "expected XU or XL with a column and a row, or UL or LL with a column"
                raise Refusal(number, f"{cause}, not {quoted(line.strip())}")
            yield words
    raise Refusal(len(lines), "there is no ENDATA, so the file is probably truncated")


def _at_finite_limits(places: NDArray[np.str_], lower: Floats, upper: Floats) -> NDArray[np.str_]:
    """A file names a side even where there is only the other, or none."""
    has_lower, has_upper = np.isfinite(lower), np.isfinite(upper)
    cases = [places == "basic", has_lower & has_upper, has_lower, has_upper]
    return np.select(cases, [places, places, "lower", "upper"], "zero")
