"""Names that CPLEX-LP does not allow, but that programs write all the same.

By the format's rules, `north-east` is a difference and `3rd` is 3 times `rd`. But a bound is on one
variable, so the line `north-east <= 4` under Bounds shows that the word is a name.
"""

import re
from collections.abc import Iterator

from lpsolve.formats.doubts import NUMBER_WORD, about_columns, is_sum_of, terms_of
from lpsolve.formats.errors import quoted
from lpsolve.formats.lp.dialect import Dialect
from lpsolve.formats.lp.keywords import ANY_KEYWORD
from lpsolve.formats.source import Source

_WORD = r"[^\s<>=\\]++"
_BOUND = re.compile(
    rf"\s*+(?:(?P<left>{_WORD})\s*+[<>=]++\s*+)?(?P<middle>{_WORD})"
    rf"(?:\s*+[<>=]++\s*+{_WORD}|\s++(?i:free))?\s*+"
)
_SIGNED_TERM = re.compile(rf"(?<!\S)[-+][\d.]++(?:e[-+]?\d++)?+ ({_WORD})")
_ODD = re.compile(r"[\d.]|[^-+\[].*[-+*^:]")
_SUBSCRIPTED = re.compile(r"(?<![^\s+-])[^\W\d][^\s()\[\]+-]*+[(\[]([^()\[\]<>=]*+)[)\]]")


def odd_names(source: Source, dialect: Dialect) -> set[str]:
    """The words that hold an operator or start as numbers do, and stand where only a name can."""
    return {
        word
        for word in _words_used_as_names(source, dialect)
        if _ODD.match(word) and not NUMBER_WORD.fullmatch(word) and not word.endswith(":")
    }


def _words_used_as_names(source: Source, dialect: Dialect) -> Iterator[str]:
    section = None
    for block in source.blocks():
        for line in block.split("\n"):
            text = line.partition("\\")[0].strip()
            keyword = ANY_KEYWORD.match(f"{text}\n".encode())
            if keyword and keyword.end() == len(text.removesuffix(":")):
                section = keyword.lastgroup
            elif section in ("general", "binary"):
                yield from text.split()
            elif section == "bounds":
                yield from _bounded_word(text)
            elif dialect.signed_terms:
                yield from _SIGNED_TERM.findall(text)


def _bounded_word(line: str) -> list[str]:
    if not (bound := _BOUND.fullmatch(line)):
        return []
    if bound["left"] is None or NUMBER_WORD.fullmatch(bound["left"]):
        return [bound["middle"]]
    return [bound["left"]] if NUMBER_WORD.fullmatch(bound["middle"]) else []


def is_algebra(word: str, is_in_a_sum: bool, columns: set[str]) -> bool:
    """Whether a bound on `word` is rather a row out of place: `2x <= 4`, or `x-y <= 4`."""
    is_unlikely_name = word[0] in "0123456789." or "+" in word or not is_in_a_sum
    return is_unlikely_name and not columns.isdisjoint(terms_of(word))


def about_odd_names(words: set[str], names: list[str], dialect: Dialect) -> list[str]:
    """Warn of the words that were read whole, but that a person may have typed as algebra."""
    columns = set(names)
    doubtful = [
        name
        for name in names
        if name in words
        and (is_sum_of(columns, name) or (name[0] in "0123456789." and not dialect.signed_terms))
    ]
    return about_columns(doubtful, "that may be meant as algebra, but that the file uses as a name")


def broken_name(line: str, dialect: Dialect) -> str | None:
    """The cause of a refusal, if the line has a name such as `go(0, 1)` or `ship[New York]`."""
    for found in _SUBSCRIPTED.finditer(line):
        subscript = found[1]
        has_sign = any(sign in subscript for sign in "+-*^")
        if has_sign and "," not in subscript:
            continue  # it may be algebra, as in a(x + y)
        if " " in subscript or (has_sign and found[0].endswith(")")):
            what = "a blank" if " " in subscript else "a sign"
            return f"the name {quoted(found[0])} holds {what}, which this format does not allow"
    for word in _SIGNED_TERM.findall(line) if dialect.signed_terms else []:
        if word[0] not in "+-" and NUMBER_WORD.fullmatch(word):
            return f"the name {quoted(word)} is a number, which this format does not allow; use MPS"
    return None
