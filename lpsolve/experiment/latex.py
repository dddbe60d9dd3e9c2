"""A report's parts in LaTeX. Each table and figure can be copied into a paper as it stands."""

import re
from collections.abc import Iterable, Iterator, Sequence

from lpsolve.experiment.tables import Table
from lpsolve.runtime.text import printable

PAGE_WIDTH = 505  # points
# A size of type, the width of a digit in it, and the gaps between columns to try. The larger first.
_SIZES = (r"\footnotesize", 4.3, 12), *((r"\scriptsize", 4.0, gap) for gap in (8, 7, 6, 5, 4))
_LETTER = 0.95  # the width of a letter of a heading, on average, beside a digit's
_PREAMBLE = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=1.8cm]{geometry}
\usepackage{booktabs,graphicx,longtable}
\begin{document}
\setlength{\LTcapwidth}{0.9\linewidth}"""
_ESCAPES = {char: "\\" + char for char in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",  # at the start of a row, this and * would belong to the \\ before them
    "*": "{*}",
}


def text(plain: str) -> str:
    """pdfLaTeX stops at a character that its fonts lack, so those past Latin-1 are spelled out."""
    latin = printable(plain).encode("latin-1", "backslashreplace").decode("latin-1")
    return "".join(_ESCAPES.get(char, char) for char in latin).replace("--", "-{}-")


def prose(plain: str) -> str:
    return re.sub(r'"([^"]*)"', r"``\1''", text(plain))


def document(title: str, parts: Iterable[str]) -> str:
    return "\n\n".join([_PREAMBLE, rf"\section*{{{text(title)}}}", *parts, "\\end{document}\n"])


def items(sentences: Iterable[str]) -> str:
    lines = (rf"\item {text(sentence)}" for sentence in sentences)
    return "\n".join([r"\begin{itemize}", *lines, r"\end{itemize}"])


def figure(name: str, caption: str) -> str:
    return "\n".join(
        [
            r"\begin{figure}[htbp]",
            r"\centering",
            rf"\includegraphics[width=0.78\linewidth]{{{name}.pdf}}",
            rf"\caption{{{prose(caption)}}}",
            _label("fig", name),
            r"\end{figure}",
        ]
    )


def table(source: Table) -> str:
    """It needs the packages booktabs and longtable. A table too wide for the page is split."""
    first, *rest = _parts(source)
    caption = prose(f"{source.title}. {source.note}".strip())
    tables = [_longtable(source, first, rf"\caption{{{caption}}}" + _label("tab", source.key))]
    continued = rf"\caption{{{text(source.title)}, continued.}}"
    return "\n\n".join(tables + [_longtable(source, columns, continued) for columns in rest])


def _label(kind: str, key: str) -> str:
    """Any other character than a letter, a digit or a hyphen is written as its number."""
    safe = re.sub(r"[^A-Za-z0-9-]", lambda match: f".{ord(match[0])}.", key)
    return key and rf"\label{{{kind}:{safe}}}"


def _parts(source: Table) -> list[list[int]]:
    if source.text_columns == len(source.header):  # its last column wraps
        return [list(range(len(source.header)))]
    return source.pages(lambda columns: _fits(source, columns, *_SIZES[-1][1:]))


def _fits(source: Table, columns: list[int], digit: float, gap: float) -> bool:
    rows = [*source.rows, *source.footer]
    width = 0.0
    for k in columns:
        words = (_LETTER * len(word) for word in source.header[k].split())
        cells = (len(printable(row[k])) for row in rows if k < len(row))
        width += gap + digit * max([0, *words, *cells])
    return width <= PAGE_WIDTH


def _longtable(source: Table, columns: list[int], caption: str) -> str:
    def line(cells: Sequence[str]) -> str:
        return " & ".join(cells[k] if k < len(cells) else "" for k in columns) + r" \\"

    def lines(rows: Iterable[Sequence[str]]) -> list[str]:
        return [line([text(cell) for cell in row]) for row in rows]

    stacked = [_stacked(heading) for heading in source.header]
    stacked[: source.text_columns] = map(text, source.header[: source.text_columns])
    header = [r"\toprule", *_group_lines(source, columns), line(stacked), r"\midrule"]
    sides = ["l" if k < source.text_columns else "r" for k in columns]
    if sides[-1] == "l":
        sides[-1] = r"p{0.6\linewidth}"
    size, _, gap = next((s for s in _SIZES if _fits(source, columns, *s[1:])), _SIZES[-1])
    return "\n".join(
        [
            "{" + size + rf"\setlength{{\tabcolsep}}{{{gap / 2:g}pt}}",
            r"\begin{longtable}{" + "".join(sides) + "}",
            caption + r" \\",
            *(*header, r"\endfirsthead", *header, r"\endhead"),
            *lines(source.rows),
            *([r"\midrule", *lines(source.footer)] if source.footer else []),
            r"\bottomrule",
            r"\end{longtable}}",
        ]
    )


def _stacked(heading: str) -> str:
    """A word on each line."""
    lines = text(heading).replace(" ", r"\\")
    return (
        rf"\begin{{tabular}}[b]{{@{{}}r@{{}}}}{lines}\end{{tabular}}" if " " in heading else lines
    )


def _group_lines(source: Table, columns: list[int]) -> Iterator[str]:
    """The headings that span several columns, and the rules under them."""
    if not source.groups:
        return
    headings, rules = [], []
    for heading, members in source.spans():
        if places := [columns.index(k) + 1 for k in members if k in columns]:
            headings.append(rf"\multicolumn{{{len(places)}}}{{c}}{{{text(heading)}}}")
            rules += [rf"\cmidrule(lr){{{places[0]}-{places[-1]}}}"] if heading else []
    yield " & ".join(headings) + r" \\"
    yield "".join(rules)
