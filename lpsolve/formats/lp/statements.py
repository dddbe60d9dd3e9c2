"""Split text into statements that end with `;`, and drop its comments, which are as in C."""

import re
from collections.abc import Iterator

from lpsolve.formats.errors import Refusal

_COMMENT = re.compile(r"/\*.*?(\*/|\Z)|//[^\n]*", re.DOTALL)


def _without_comments(text: str) -> str:
    """Line ends stay, so that lines keep their numbers. A comment that never ends stays too."""
    return _COMMENT.sub(lambda c: c[0] if c[1] == "" else " " + "\n" * c[0].count("\n"), text)


def statements(text: str) -> Iterator[tuple[int, str]]:
    """Each statement, with the line on which its text begins."""
    text = _without_comments(text)
    if "/*" in text:
        raise Refusal(text.count("\n", 0, text.index("/*")) + 1, "this comment has no closing */")
    *parts, rest = text.split(";")
    line = 1
    for statement in parts:
        yield line, statement
        line += statement.count("\n")
    if rest.strip(" \t\n\x1a\0"):
        cause = "the last statement has no ';', so the file is probably truncated"
        raise Refusal(line + rest.rstrip().count("\n"), cause)
    if not parts:
        raise Refusal(line, "the file is empty, or holds only comments")
