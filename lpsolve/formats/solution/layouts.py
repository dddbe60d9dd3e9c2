"""The layouts of solution files. Each function copies one of them onto a `Sheet`."""

import csv
import io
import json
import re
from collections.abc import Iterator
from typing import Any

from lpsolve.formats.cells import from_text
from lpsolve.formats.errors import Refusal, quoted
from lpsolve.formats.solution.sheet import Sheet

_OBJECTIVE = re.compile(r"(?:#.*objective value *=|objective value:|=obj=)\s*(\S+)", re.IGNORECASE)


def read_json(sheet: Sheet, text: str) -> None:
    """Ours; an object of names and values; or `x`, `y`, `z` and rays, by name or as lists."""
    try:
        document = json.loads(text)
    except json.JSONDecodeError as error:
        raise Refusal(error.lineno, f"this is not valid JSON: {error.msg}") from None
    except (ValueError, RecursionError) as error:
        raise Refusal(None, f"this is not valid JSON: {error}") from None
    if not isinstance(document, dict) or not any(
        isinstance(v, dict | list) for v in document.values()
    ):
        _add_all(sheet, "column", "value", document)
        return
    if document.get("format") == "lpsolve solution":
        sheet.set_version(document.get("version"))
    sheet.set_status(document.get("status", "optimal"))
    sheet.set_objective(document.get("objective"))
    for key, kind, figure in (
        ("columns", "column", "value"),
        ("rows", "row", "dual"),
        ("x", "column", "value"),
        ("y", "row", "dual"),
        ("z", "column", "dual"),
        ("primal_ray", "column", "ray"),
        ("dual_ray", "row", "ray"),
    ):
        if isinstance(document.get(key), dict | list):
            _add_all(sheet, kind, figure, document[key])


def _add_all(sheet: Sheet, kind: str, figure: str, entries: dict[str, Any] | list[Any]) -> None:
    if isinstance(entries, list):
        names = sheet.names[kind]
        if len(entries) != len(names):
            raise sheet.refusal(f"a list has {len(entries)} values, for {len(names)} {kind}s")
        entries = dict(zip(names, entries, strict=True))
    for name, entry in entries.items():
        sheet.add(kind, name, **(entry if isinstance(entry, dict) else {figure: entry}))


def csv_delimiter(sheet: Sheet, text: str) -> str | None:
    """The delimiter, or None if the first line is rather a comment or a column and its value."""
    line = text.lstrip().partition("\n")[0]
    if line.startswith("#") or sheet.has("column", line.rsplit(None, 1)[0]):
        return None
    unquoted = re.sub(r'"[^"]*"', "", line)
    return next((delimiter for delimiter in "\t;," if delimiter in unquoted), None)


def read_csv(sheet: Sheet, text: str, delimiter: str) -> None:
    """Ours, or names and values with or without a header."""
    header = ["name", "value"]
    for k, cells in enumerate(_records(sheet, text, delimiter)):
        titles = [cell.strip().lower() for cell in cells]
        if k == 0 and {"name", "value"} <= set(titles):
            header = titles
        elif (
            k == 0
            and not _has_digit(cells[-1])
            and not sheet.has("column", _name(sheet, "column", cells[0]))
        ):
            continue  # a header in other words
        elif any(titles[len(header) :]):
            raise sheet.refusal(f"the line has {len(cells)} cells, and {len(header)} are expected")
        else:
            _add_record(sheet, dict(zip(header, cells, strict=False)))


def _has_digit(cell: str) -> bool:
    return re.match(r"\s*[-+.]*\d", cell) is not None


def _records(sheet: Sheet, text: str, delimiter: str) -> Iterator[list[str]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter)
    try:
        for cells in reader:
            sheet.line = reader.line_num
            if any(cell.strip() for cell in cells):
                yield cells
    except csv.Error as error:
        raise Refusal(reader.line_num, f"this is not valid CSV: {error}") from None


def _add_record(sheet: Sheet, record: dict[str, str]) -> None:
    name = record.pop("name", "")
    figures = {key: cell.strip() for key, cell in record.items()}
    kind = figures.get("kind", "column").lower()
    if kind in ("column", "row"):
        sheet.add(kind, _name(sheet, kind, name), **figures)
    elif kind == "version":
        sheet.set_version(figures.get("value", ""))
    elif kind == "status":
        sheet.set_status(name)
    elif kind == "objective":
        sheet.set_objective(figures.get("value"))
    else:
        raise sheet.refusal(f"{quoted(kind)} is none of column, row, version, status, objective")


def _name(sheet: Sheet, kind: str, cell: str) -> str:
    name = from_text(cell)
    return name if sheet.has(kind, name) else from_text(cell.strip())


def read_pairs(sheet: Sheet, text: str) -> None:
    """A name and a value on each line, as Gurobi, SCIP and MIPLIB write them."""
    for line in _lines(sheet, text):
        if objective := _OBJECTIVE.match(line):
            sheet.set_objective(objective[1])
        elif not line.startswith(("#", "solution status:")):
            name, value = _pair(sheet, line.partition("\t(obj:")[0])
            sheet.add("column", name, value=value)


def read_highs(sheet: Sheet, text: str) -> None:
    """HiGHS's own layout: values, then duals, each for the columns and then the rows."""
    figure = kind = ""
    sparse = False
    for line in _lines(sheet, text):
        if line == "# Basis":
            break
        if line.startswith(("# Primal solution", "# Dual solution")):
            figure, kind = "value" if "Primal" in line else "dual", ""
        elif line.startswith(("# Columns ", "# Rows ")):
            kind, sparse = "column" if "Columns" in line else "row", "-" in line
        elif kind:
            name, value = _pair(sheet, _pair(sheet, line)[0] if sparse else line)
            sheet.add(kind, name, **{figure: value})
        elif line.startswith("Objective "):
            sheet.set_objective(line.split()[1])


def read_highs_table(sheet: Sheet, text: str) -> None:
    """HiGHS's table for people: index, status, lower, upper, primal, dual and name."""
    kind = ""
    for line in _lines(sheet, text):
        if line in ("Columns", "Rows"):
            kind = line.lower()[:-1]
        elif line[0].isdigit():
            words = line.split()
            if len(words) < 6:
                raise sheet.refusal("the line needs limits, a primal value, a dual and a name")
            sheet.add(kind, words[-1], value=words[-3], dual=words[-2])


def _lines(sheet: Sheet, text: str) -> Iterator[str]:
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip():
            sheet.line = number
            yield line.strip()


def _pair(sheet: Sheet, line: str) -> tuple[str, str]:
    words = line.rsplit(None, 1)
    if len(words) < 2:
        raise sheet.refusal(f"expected a name and a value, not {quoted(line)}")
    return words[0], words[1]
