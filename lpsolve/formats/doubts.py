"""The warnings that several readers give."""

import re

from lpsolve.formats.errors import counted, quoted

NEGATIVE_UPPER = (
    "with a negative upper bound and no lower bound: that stays 0, so the LP is infeasible"
)
SPACED_RULE = "in a file from Gurobi or COPT, blanks set off each name, number and sign"
_ALGEBRA = re.compile(r"^(?:[^\n/^]++[/^][\d.]+|\([^\W\d]\w*\)|.*[;,])$", re.MULTILINE)
_TERM = re.compile(r"^(?=[-+\d.]|.*[-+]).+", re.MULTILINE)
_SIGN_OR_FACTOR = re.compile(r"(?:^|[-+])(?:[\d.]+[*%\xb7\xd7\u22c5]?)?")
NUMBER_WORD = re.compile(
    r"[-+]?(?:(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?|inf|infinity)", re.I | re.A
)


def relaxation(count: int) -> str:
    integers = counted(count, "integer variable")
    return f"integrality is dropped for {integers}: this is the LP relaxation"


def about_columns(names: list[str], what: str) -> list[str]:
    return [f"{counted(len(names), 'column')} (first {quoted(names[0])}) {what}"] if names else []


def about_names(text: str) -> list[str]:
    """A name such as `x/2` or `y;` is allowed, but was probably meant as algebra or punctuation.

    `text` has each name on a line.
    """
    text = "\n" + text
    signs = ("/", "/"), ("^", "^"), (";", ";"), (",", ",\n"), ("(", "\n(")
    if not any(char in text and sign in text for char, sign in signs):  # one character is quicker
        return []
    return about_columns(_ALGEBRA.findall(text), "with a sign that is read as part of the name")


def about_spaced_names(names: list[str]) -> list[str]:
    """In Gurobi's files `3x`, `x-y` and `7` are names. A person may have typed them as algebra."""
    odd, known = _TERM.findall("\n".join(names)), set(names)
    numbers = list(filter(NUMBER_WORD.fullmatch, odd))
    terms = [name for name in odd if is_sum_of(known, name)]
    what = f"that may be meant as algebra: {SPACED_RULE}"
    return about_columns(terms + (numbers if 2 * len(numbers) < len(names) else []), what)


def terms_of(word: str) -> set[str]:
    """The variables of `word`, if it were algebra: `x` and `y` for `2x-y+1`."""
    return set(_SIGN_OR_FACTOR.split(word)) - {""}


def is_sum_of(names: set[str], word: str) -> bool:
    terms = terms_of(word)
    return bool(terms) and terms <= names and terms != {word}
