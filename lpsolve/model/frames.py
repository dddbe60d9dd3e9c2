"""Tables of figures by name: as pandas DataFrames, as text and as HTML."""

import html
from collections.abc import Mapping, Sequence
from typing import Any

from lpsolve.model.names import label_of
from lpsolve.runtime.tables import TextTable
from lpsolve.runtime.text import number_text, printable

Columns = Mapping[str, Any]  # each heading, with its vector


def data_frame(kind: str, names: Sequence[str], columns: Columns) -> Any:
    """Indexed by the labels that the names came from. pandas is needed only here."""
    try:
        import pandas as pd
    except ImportError as error:
        raise ImportError("a table needs pandas: pip install pandas", name="pandas") from error
    labels = list(map(label_of, names))
    levels = {len(label) if isinstance(label, tuple) else 0 for label in labels}
    if len(levels) == 1 and 0 not in levels:
        index = pd.MultiIndex.from_tuples(labels)
    else:
        index = pd.Index(labels, name=kind, tupleize_cols=False)
    return pd.DataFrame(dict(columns), index=index, copy=True)


def cells(kind: str, names: Sequence[str], columns: Columns, most: int) -> list[list[str]]:
    """The headings and the first `most` lines, as text that is safe to print."""
    lines = [[kind, *(heading.replace("_", " ") for heading in columns)]]
    for k, name in enumerate(names[:most]):
        lines.append([printable(name), *(_cell(vector[k]) for vector in columns.values())])
    if len(names) > most:
        lines.append([f"... {len(names) - most:,} more", *[""] * len(columns)])
    return lines


def text_table(lines: list[list[str]]) -> str:
    return str(TextTable(lines[:1], lines[1:]))


def html_table(lines: list[list[str]], has_headings: bool = True) -> str:
    rows = []
    for k, line in enumerate(lines):
        name, *figures = map(html.escape, line)
        tag = "th" if has_headings and k == 0 else "td"
        rest = "".join(f"<{tag}>{figure}</{tag}>" for figure in figures)
        rows.append(f"<tr><th>{name}</th>{rest}</tr>")
    return f"<table>{''.join(rows)}</table>"


def _cell(value: Any) -> str:
    return number_text(value) if isinstance(value, float) else printable(str(value))
