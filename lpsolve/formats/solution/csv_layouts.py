"""Solutions in CSV: ours, or names and values, also once a spreadsheet has saved them."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain, groupby, islice

from lpsolve.formats.cells import from_text
from lpsolve.formats.errors import Refusal, quoted
from lpsolve.formats.solution.local_numbers import LocalNumbers
from lpsolve.formats.solution.sheet import Sheet

DELIMITERS = "\t;,|"
MOST_TITLE_LINES = 30
_SEP = re.compile(r'\s*"?sep=(.)"?\W*?\n', re.IGNORECASE)  # Excel's hint
_NUMBERS = "value", "dual", "reduced_cost", "ray"

# A line's number and its cells. The garbage collector passes over tuples of text, but not lists.
Line = tuple[int, tuple[str, ...]]


def csv_delimiter(sheet: Sheet, text: str) -> str | None:
    """The delimiter, or None if the lines rather hold a name, a blank and a value."""
    if hint := _SEP.match(text):
        return hint[1]
    lines = (line[0].strip(" ") for line in re.finditer(r"(?m)^(?!#).*\S.*", text))
    opening = list(islice(lines, MOST_TITLE_LINES))
    for line in opening:
        if "\t" not in line and sheet.has("column", line.rsplit(None, 1)[0]):
            return None
        for delimiter in DELIMITERS:
            cells = [cell for cell in _cells(line[:10_000], delimiter) if cell.strip()]
            if len(cells) > 1 and (_is_header(cells) or _is_column(sheet, cells[0])):
                return delimiter
    unquoted = re.sub(r'"[^"]*"|\(.*\)|\[.*\]', "", "".join(opening[:1]))
    return next((delimiter for delimiter in DELIMITERS if delimiter in unquoted), None)


def read_csv(sheet: Sheet, text: str, delimiter: str) -> None:
    """Titles above the table, and notes below it, are passed over."""
    header, body = _table(sheet, _without_margin(list(_lines(text, delimiter))))
    line_numbers = [number for number, _ in body]
    columns = dict(zip(header, _columns(body, len(header)), strict=True))
    names, kinds = columns.pop("name"), columns.pop("kind", ["column"] * len(body))
    figures = {key: list(map(str.strip, cells)) for key, cells in columns.items()}
    figures = {key: cells for key, cells in figures.items() if key == "value" or any(cells)}
    numeric = [key for key in _NUMBERS if key in figures]
    numbers = LocalNumbers(chain.from_iterable(figures[key] for key in numeric), delimiter)
    for key in numeric:
        figures[key] = numbers.plain(figures[key], line_numbers)
    start = 0
    for kind, run in groupby(kinds):
        part = slice(start, start := start + len(list(run)))
        table = {key: cells[part] for key, cells in figures.items()}
        _add_lines(sheet, kind.strip().lower(), line_numbers[part], names[part], table)


def _add_lines(
    sheet: Sheet, kind: str, line_numbers: list[int], names: list[str], table: dict[str, list[str]]
) -> None:
    """Add lines that follow each other and are of one kind."""
    sheet.line = line_numbers[-1]
    if kind in ("column", "row") and sheet.add_table(kind, list(map(from_text, names)), table):
        return
    for k, name in enumerate(names):
        sheet.line = line_numbers[k]
        _add_record(sheet, kind, name, {key: cells[k] for key, cells in table.items()})


def _without_margin(lines: list[Line]) -> list[Line]:
    """The lines without the empty columns to the left of the table."""
    if any(cells[0].strip() and _filled(cells) > 1 for _, cells in lines):
        return lines
    margin = min((_blanks_before(cells) for _, cells in lines if _filled(cells) > 1), default=0)
    return [(number, cells[margin:]) for number, cells in lines if _filled(cells[margin:])]


def _columns(body: list[Line], width: int) -> list[list[str]]:
    """The cells under each heading. A short line is blank at its end."""
    cells_by_line: list[str] = []
    for number, cells in body:
        if len(cells) != width:
            if _filled(cells[width:]):
                raise Refusal(number, f"the line has {len(cells)} cells, and {width} are expected")
            cells = (cells + ("",) * width)[:width]
        cells_by_line += cells
    return [cells_by_line[k::width] for k in range(width)]


def _table(sheet: Sheet, lines: list[Line]) -> tuple[list[str], list[Line]]:
    """The headings, and the lines under them."""
    for k, (_, cells) in enumerate(lines[:MOST_TITLE_LINES]):
        if _is_header(cells):
            header, body = _titles(cells), [line for line in lines[k + 1 :] if line[1] != cells]
            break
    else:
        starts = (k for k, (_, cells) in enumerate(lines) if _may_be_data(sheet, cells))
        header, body = ["name", "value"], lines[next(starts, len(lines)) :]
    while body and _filled(body[-1][1]) == 1 and not _may_be_data(sheet, body[-1][1]):
        body.pop()
    return header, body


def _may_be_data(sheet: Sheet, cells: Sequence[str]) -> bool:
    has_number = len(cells) > 1 and re.fullmatch(r"\s*[-+.]*\d[-+.,\deE]*\s*", cells[1])
    return bool(has_number) or _is_column(sheet, cells[0])


def _is_column(sheet: Sheet, cell: str) -> bool:
    return sheet.has("column", _name(sheet, "column", cell))


def _is_header(cells: Sequence[str]) -> bool:
    return {"name", "value"} <= set(_titles(cells))


def _titles(cells: Sequence[str]) -> list[str]:
    """`column_table().to_csv()` heads the names with `column`."""
    titles = ["_".join(cell.lower().split()) for cell in cells]
    return titles if "name" in titles else ["name" if t == "column" else t for t in titles]


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _blanks_before(cells: Sequence[str]) -> int:
    return next(k for k, cell in enumerate(cells) if cell.strip())


def _cells(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line], delimiter=delimiter))


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter)
    usual_limit = csv.field_size_limit(max(csv.field_size_limit(), len(text)))  # for fractions
    try:
        for cells in reader:
            if cells and (cells[0].strip() or _filled(cells)):
                yield reader.line_num, tuple(cells)
    except csv.Error as error:
        raise Refusal(reader.line_num, f"this is not valid CSV: {error}") from None
    finally:
        csv.field_size_limit(usual_limit)


def _add_record(sheet: Sheet, kind: str, name: str, figures: dict[str, str]) -> None:
    if kind in ("column", "row"):
        sheet.add(kind, _name(sheet, kind, name), figures)
    elif kind == "version":
        sheet.set_version(figures.get("value", ""))
    elif kind == "status":
        sheet.set_status(name)
    elif kind == "objective":
        sheet.set_objective(figures.get("value"), figures.get("exact_value"))
    else:
        raise sheet.refusal(f"{quoted(kind)} is none of column, row, version, status, objective")


def _name(sheet: Sheet, kind: str, cell: str) -> str:
    name = from_text(cell)
    return name if sheet.has(kind, name) else from_text(cell.strip())
