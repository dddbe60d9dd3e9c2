"""Solutions in JSON: ours, Gurobi's, COPT's, and plain vectors."""

import json
from itertools import chain
from typing import Any

from lpsolve.formats.errors import Refusal
from lpsolve.formats.solution.other_solvers import read_gurobi
from lpsolve.formats.solution.sheet import Sheet

_VECTORS = {
    "columns": ("column", "value"),
    "rows": ("row", "dual"),
    "x": ("column", "value"),
    "y": ("row", "dual"),
    "z": ("column", "dual"),
    "primal_ray": ("column", "ray"),
    "dual_ray": ("row", "ray"),
}
_COPT_VECTORS = {"x": "ColValue", "y": "RowDual", "z": "ColDual"}


def read_json(sheet: Sheet, text: str) -> None:
    """Ours; Gurobi's; COPT's; an object of names and values; or `x`, `y`, `z` and rays."""
    document = _loaded(text)
    if not isinstance(document, dict) or not any(
        isinstance(value, dict | list) for value in document.values()
    ):
        _add_all(sheet, "column", "value", document)
    elif "CoptVersion" in document:
        _add_copt(sheet, document)
    elif "SolutionInfo" in document or "Vars" in document:
        read_gurobi(sheet, document)
    else:
        if document.get("format") == "lpsolve solution":
            sheet.set_version(document.get("version"))
        sheet.set_status(document.get("status", "optimal"))
        sheet.set_objective(document.get("objective"), document.get("exact_objective"))
        _add_vectors(sheet, document)
        if isinstance(exact := document.get("exact"), dict):  # as `solve --exact --json` prints it
            sheet.set_objective(None, exact.get("objective"))
            _add_vectors(sheet, exact, "exact_")


def _loaded(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise Refusal(error.lineno, f"this is not valid JSON: {error.msg}") from None
    except (ValueError, RecursionError) as error:
        raise Refusal(None, f"this is not valid JSON: {error}") from None


def _add_copt(sheet: Sheet, document: dict[str, Any]) -> None:
    """COPT's lists have no names. They follow its MPS file, whose rows without limits we drop."""
    parts = (part for part in document.values() if isinstance(part, dict) and "ColValue" in part)
    part = next(parts, {})
    vectors = {key: part.get(theirs) for key, theirs in _COPT_VECTORS.items()}
    if isinstance(vectors["y"], list) and len(vectors["y"]) > len(sheet.names["row"]):
        del vectors["y"]  # they follow from the reduced costs
    _add_vectors(sheet, vectors)


def _add_vectors(sheet: Sheet, document: dict[str, Any], prefix: str = "") -> None:
    for key, (kind, figure) in _VECTORS.items():
        if isinstance(document.get(key), dict | list):
            _add_all(sheet, kind, prefix + figure, document[key])


def _add_all(sheet: Sheet, kind: str, figure: str, entries: dict[str, Any] | list[Any]) -> None:
    if isinstance(entries, list):
        names = sheet.names[kind]
        if len(entries) != len(names):
            raise sheet.refusal(f"a list has {len(entries)} values, for {len(names)} {kind}s")
        entries = dict(zip(names, entries, strict=True))
    records = [entry if isinstance(entry, dict) else {figure: entry} for entry in entries.values()]
    keys = sheet.keys(kind) & set(chain.from_iterable(records))
    table = {key: [record.get(key) for record in records] for key in keys}
    if not sheet.add_table(kind, list(entries), table):
        for name, record in zip(entries, records, strict=True):
            sheet.add(kind, name, record)
