"""Write a result by name, as CSV or JSON."""

import csv
import io
import json
import math
import os
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from lpsolve.formats.cells import as_text
from lpsolve.formats.errors import warn_about
from lpsolve.formats.naming import encodable, written_names
from lpsolve.formats.output import FilePath, is_direct
from lpsolve.formats.solution.rationals import fraction_text
from lpsolve.formats.solution.sheet import EXACT_VERSION, VERSION
from lpsolve.formats.source import ending
from lpsolve.formats.writing import write_text
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import Exact, Result
from lpsolve.runtime.text import printable

Records = Iterator[tuple[str, dict[str, Any]]]  # each name, with its figures

_OTHER_FORMATS = "xlsx xlsm xlsb xls ods numbers parquet feather pkl pickle npy npz mat h5 pdf zip"


def solution_format(path: FilePath) -> str:
    """`json`, `tsv` or `csv`. Raises ValueError if the name promises some other format."""
    suffix = ending(path)
    if suffix in [*_OTHER_FORMATS.split(), "xml", "html", "yaml"]:
        remedy = "end the name in .csv, which spreadsheets open, or .json"
        raise ValueError(f"{os.fspath(path)}: a solution cannot be written as .{suffix}; {remedy}")
    return suffix if suffix in ("json", "tsv") else "csv"


def write_solution(lp: LinearProgram, result: Result, path: FilePath) -> None:
    """JSON if the name ends in .json, and otherwise CSV. Numbers keep every bit."""
    lp = checked(lp)
    format, mend = solution_format(path), printable if is_direct(path) else encodable
    row_names, col_names, warnings = written_names(lp, mend, mend)
    basis, exact = result.basis, result.exact or Exact()
    columns = _records(
        col_names,
        value=result.x,
        reduced_cost=result.z,
        ray=result.primal_ray,
        basis=basis and basis.columns,
        exact_value=_texts(exact.x),
        exact_ray=_texts(exact.primal_ray),
    )
    rows = _records(
        row_names,
        activity=None if result.x is None else lp.A @ result.x,
        dual=result.y,
        ray=result.dual_ray,
        basis=basis and basis.rows,
        exact_dual=_texts(exact.y),
        exact_ray=_texts(exact.dual_ray),
    )
    if format == "json":
        write_text(path, _json(result, mend(result.message), columns, rows))
    else:
        write_text(path, _csv(result, "\t" if format == "tsv" else ",", columns, rows))
    warn_about(path, warnings)


def _records(names: list[str], **vectors: Any) -> Records:
    given = {
        key: np.asarray(vector).tolist() for key, vector in vectors.items() if vector is not None
    }
    if any(len(values) != len(names) for values in given.values()):
        raise ValueError("the result does not have the size of this LP")
    return (
        (name, {key: _finite(values[k]) for key, values in given.items()})
        for k, name in enumerate(names)
    )


def _texts(vector: list[Fraction] | None) -> Any:
    return None if vector is None else np.array(list(map(fraction_text, vector)), object)


def _exact_objective(result: Result) -> str | None:
    objective = None if result.exact is None else result.exact.objective
    return None if objective is None else fraction_text(objective)


def _finite(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _json(result: Result, message: str, columns: Records, rows: Records) -> Iterator[str]:
    """One line for each row and column, so that the file can be searched and compared."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    facts = {
        "format": "lpsolve solution",
        "version": EXACT_VERSION if result.exact else VERSION,
        "status": result.status,
        "objective": _finite(result.objective),
        "message": message,
    }
    if result.exact:
        facts["exact_objective"] = _exact_objective(result)
    yield "{" + ",".join(f'\n  "{key}": {encode(value)}' for key, value in facts.items())
    for key, records in ("columns", columns), ("rows", rows):
        yield f',\n  "{key}": {{'
        for k, (name, record) in enumerate(records):
            yield f"{',' if k else ''}\n    {encode(name)}: {encode(record)}"
        yield "\n  }"
    yield "\n}\n"


def _csv(result: Result, delimiter: str, columns: Records, rows: Records) -> Iterator[str]:
    line = io.StringIO()
    writer = csv.writer(line, delimiter=delimiter)

    exact_keys = ["exact_value", "exact_dual", "exact_ray"] if result.exact else []
    headings = ["kind", "name", "value", "dual", "ray", "basis", *exact_keys]

    def text(*cells: Any) -> str:
        line.seek(0)
        line.truncate()
        writer.writerow([*cells, *[None] * len(headings)][: len(headings)])
        return line.getvalue().removesuffix("\r\n") + "\n"

    yield text(*headings)
    yield text("version", None, EXACT_VERSION if result.exact else VERSION)
    yield text("status", result.status)
    objective = _finite(float(result.objective))
    yield text("objective", None, objective, None, None, None, _guarded(_exact_objective(result)))
    for kind, records, keys in (
        ("column", columns, ("value", "reduced_cost", "ray", "basis")),
        ("row", rows, ("activity", "dual", "ray", "basis")),
    ):
        for name, record in records:
            fractions = (_guarded(record.get(key)) for key in exact_keys)
            yield text(kind, as_text(name), *map(record.get, keys), *fractions)


def _guarded(fraction: str | None) -> str | None:
    """A spreadsheet would take 1/3 for a date, and round a long whole number."""
    return fraction and f"'{fraction}"
