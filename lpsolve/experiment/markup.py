"""A table in Markdown and on a terminal. In both, a name is text and nothing more."""

import re
import textwrap
from collections.abc import Callable, Sequence

from rich.console import Console
from rich.text import Text

from lpsolve.experiment.tables import Table
from lpsolve.runtime.tables import TextTable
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
    rows = [_cells(table, row, printable) for row in (*table.rows, *table.footer)]
    console.print(Text(f"\n{printable(table.title)}", style="bold"))
    if table.note:
        console.print(Text(printable(table.note), style="dim"), width=min(console.width, 100))
    headings = _wrapped(_cells(table, table.header, printable), rows)
    groups = [printable(title) for title in table.groups]
    view = TextTable(headings, rows, table.text_columns, groups)
    view.show(console, lambda row: "bold" if row >= len(table.rows) else "")


def _wrapped(header: list[str], rows: list[list[str]]) -> list[list[str]]:
    """The header on several lines, so that a heading's words do not widen its column."""
    columns = []
    for k, heading in enumerate(header):
        width = max(map(len, [*heading.split(), *(row[k] for row in rows), " "]))
        columns.append(textwrap.wrap(heading, width, break_on_hyphens=False))
    height = max(map(len, columns))
    columns = [[""] * (height - len(lines)) + lines for lines in columns]
    return [list(line) for line in zip(*columns, strict=True)]


def _cells(table: Table, row: Sequence[str], style: Callable[[str], str]) -> list[str]:
    return [*map(style, row), *[""] * (len(table.header) - len(row))]


def _alignment(table: Table, left: str, right: str) -> list[str]:
    return [left if k < table.text_columns else right for k in range(len(table.header))]
