"""A table in Markdown and on a terminal. In both, a name is text and nothing more."""

import re
from collections.abc import Callable, Sequence

import rich.box
import rich.table
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from lpsolve.experiment.tables import Table
from lpsolve.runtime.text import printable

# An underscore inside a word means nothing to Markdown; "://", "www." and "@" would make links.
_MARKDOWN_SPECIAL = re.compile(
    r"[\\`*\[\]<>|&~$#!@]|(?<![^\W_])_|_(?![^\W_])|:(?=\S)|(?<=www)\.", re.IGNORECASE
)


def markdown_text(text: str) -> str:
    return _MARKDOWN_SPECIAL.sub(r"\\\g<0>", printable(text))


def markdown(table: Table, heading: str = "##") -> str:
    def line(cells: list[str]) -> str:
        return f"| {' | '.join(cells)} |"

    def bold(text: str) -> str:
        return text and f"**{markdown_text(text)}**"

    # Markdown has no cell that spans columns, so a group's heading stands over its first column.
    headings = [name * (k == columns[0]) for name, columns in table.spans() for k in columns]
    lines = [
        line(_cells(table, headings if table.groups else table.header, markdown_text)),
        line(_alignment(table, "---", "--:")),
        *([line(_cells(table, table.header, bold))] if table.groups else []),
        *(line(_cells(table, row, markdown_text)) for row in table.rows),
        *(line(_cells(table, row, bold)) for row in table.footer),
    ]
    title = heading and f"{heading} {markdown_text(table.title)}"
    return "\n\n".join(filter(None, [title, markdown_text(table.note), "\n".join(lines)]))


def show(table: Table, console: Console) -> None:
    """Numbers are never cut short: columns that do not fit follow in a table of their own."""
    rows = [_cells(table, row, printable) for row in (*table.rows, *table.footer)]
    header = _cells(table, table.header, printable)
    widths = [
        max(map(cell_len, [*label.split(), *(row[k] for row in rows), ""]))
        for k, label in enumerate(header)
    ]
    sides = _alignment(table, "left", "right")
    prose = sides[-1] == "left"  # such a table wraps instead
    console.print(Text(f"\n{printable(table.title)}", style="bold"))
    if table.note:
        console.print(Text(printable(table.note), style="dim"), width=min(console.width, 100))
    pages = table.pages(lambda ks: prose or sum(widths[k] + 2 for k in ks) <= console.width + 1)
    for columns in pages:
        if columns is not pages[0]:
            console.print()
        if table.groups:
            console.print(Text(_group_line(table, columns, widths), style="bold"), no_wrap=True)
        view = rich.table.Table(box=rich.box.SIMPLE_HEAD, padding=(0, 0, 0, 1), show_edge=False)
        for k in columns:
            view.add_column(
                Text(header[k]),
                justify="left" if sides[k] == "left" else "right",
                width=None if prose or (k == 0 and not table.groups) else widths[k],
                overflow="fold",
            )
        for number, row in enumerate(rows):
            style = "bold" if number >= len(table.rows) else None
            view.add_row(*(Text(row[k]) for k in columns), style=style)
        console.print(view)


def _group_line(table: Table, columns: list[int], widths: list[int]) -> str:
    """Each group's heading, centred over its columns."""
    line = ""
    for heading, members in table.spans():
        if room := sum(widths[k] + 2 for k in members if k in columns):
            line += (
                " " + printable(heading)[: room - 2].center(room - 2, "-" if heading else " ") + " "
            )
    return line.rstrip()


def _cells(table: Table, row: Sequence[str], style: Callable[[str], str]) -> list[str]:
    return [*map(style, row), *[""] * (len(table.header) - len(row))]


def _alignment(table: Table, left: str, right: str) -> list[str]:
    return [left if k < table.text_columns else right for k in range(len(table.header))]
