"""Warnings of slips of the hand: text that is legal, but almost surely means another LP.

Each check first asks a question that an ordinary file answers at once, so that reading stays fast.
"""

import re
import string
import unicodedata
from collections import defaultdict

import numpy as np
from numpy.typing import NDArray

from lpsolve.formats.doubts import about_columns
from lpsolve.formats.errors import quoted
from lpsolve.problem import LinearProgram

# Soft hyphen, zero-width spaces and joiners, marks of direction, variation selectors and fillers.
_INVISIBLE = re.compile(
    "[\xad\u034f\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff]"
)
# Cyrillic, Greek and full-width characters that are drawn as Latin ones, and the two letters mu.
_HOMOGLYPHS = str.maketrans(
    "\u0430\u0441\u0435\u043e\u0440\u0445\u0443\u0456\u0458\u0455"
    "\u0410\u0412\u0421\u0415\u041d\u041a\u041c\u041e\u0420\u0422\u0425"
    "\u03bf\u0391\u0392\u0395\u0396\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7"
    "\xb5",
    "aceopxyijs" + "ABCEHKMOPTX" + "oABEZHIKMNOPTYX" + "\u03bc",
) | {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_TIMES = "\xb7\u2022\u2217\u2219\u22c5\u2715\u30fb\uff0a"
_NUMERALS = "\xbc-\xbe\u2150-\u215e\uff10-\uff19"  # vulgar fractions and full-width digits
_PRODUCT = re.compile(rf"^(?:[{_TIMES}{_NUMERALS}].*|.*[{_TIMES}][\d.]*)$", re.MULTILINE)
_POWER = re.compile("^(.+)[\xb2\xb3]$", re.MULTILINE)

# Each suspect costs some hundreds of trial spellings. A person makes few slips, while a program
# may list thousands of unused columns, so only this many are tried. The number is a choice.
MOST_SUSPECTS = 20
# Shorter words that differ in one letter are usually meant to: `x` and `y`, `min` and `max`.
SHORTEST_MISSPELT = 4
_KEYWORDS = {
    "bin",
    "binary",
    "binaries",
    "gen",
    "general",
    "generals",
    "int",
    "integer",
    "integers",
}
_NO_DIGITS = str.maketrans("", "", string.digits)
_LETTERS = re.compile(r"[^\W\d_]+")


def about_lookalikes(text: str) -> list[str]:
    """Two columns whose names look the same. `text` has each name on a line."""
    if text.isascii():
        return []
    seen = _INVISIBLE.sub("", unicodedata.normalize("NFC", text)).translate(_HOMOGLYPHS)
    if seen == text:
        return []
    first_with: dict[str, str] = {}
    for name, look in zip(text.split("\n"), seen.split("\n"), strict=True):
        if _INVISIBLE.match(name) and not look[:1].isalpha():  # it hides a number, or nothing
            return [f"{_spelled(name)} starts with an invisible character, and is read as a name"]
        if (other := first_with.setdefault(look, name)) != name:
            pair = f"{_spelled(other)} and {_spelled(name)}"
            return [f"the names {pair} look the same, but are read as two columns"]
    return []


def _spelled(name: str) -> str:
    return quoted("".join(c if c.isascii() else f"<U+{ord(c):04X}>" for c in name[:60]), 120)


def about_typeset_algebra(text: str) -> list[str]:
    """Names such as `·cake`, `½cake` and `x²`. `text` has each name on a line."""
    if text.isascii():
        return []
    names = _PRODUCT.findall(text)
    if powers := list(_POWER.finditer(text)):
        columns = set(text.split("\n"))
        names += [power[0] for power in powers if power[1] in columns]
    return about_columns(names, "with a sign or a numeral that is read as part of the name")


def about_misspellings(lp: LinearProgram, declared: NDArray[np.bool_]) -> list[str]:
    """A column that is in no row, and whose name nearly matches that of one that is.

    `declared` marks the columns that the file first names in a bound or a declaration.
    """
    in_rows = np.diff(lp.A.indptr) > 0
    if in_rows.all():
        return []
    has_default_bounds = (lp.col_lower == 0) & (lp.col_upper == np.inf)
    priced = lp.c != 0
    only_bounded = declared & ~priced & ~has_default_bounds
    suspects = np.flatnonzero(~in_rows & (only_bounded | (priced & has_default_bounds)))
    names, notes = lp.col_names or [], []
    for j, matches in _near_matches(names, _least_regular(names, suspects.tolist())).items():
        used = [k for k in matches if in_rows[k] or priced[k]]
        # With several near matches, it is one of a family, such as `plant_a`, `plant_b`, ...
        if len(used) == 1 and not (priced[j] and priced[used[0]]):
            place = "the objective" if priced[j] else "a bound"
            notes.append(
                f"{quoted(names[j])} stands only in {place}, and is read as a column of its own: "
                f"is {quoted(names[used[0]])} meant?"
            )
    return notes


def about_keywords(lp: LinearProgram, declared: NDArray[np.bool_]) -> list[str]:
    """In a list of integers, a misspelt keyword is one more name, and opens no section."""
    if lp.integer is None:
        return []
    for j in np.flatnonzero(declared & lp.integer)[:MOST_SUSPECTS].tolist():
        word = lp.col_name(j).casefold()
        if word.isalpha() and not _KEYWORDS.isdisjoint(_one_slip_from(word)):
            return [f"{quoted(lp.col_name(j))} is no keyword, and is read as an integer column"]
    return []


def _least_regular(names: list[str], suspects: list[int]) -> list[int]:
    """One column for each set of names that differ only in digits, the smallest sets first."""
    sets = defaultdict(list)
    for j in suspects:
        sets[names[j].translate(_NO_DIGITS)].append(j)
    return [columns[0] for columns in sorted(sets.values(), key=len)[:MOST_SUSPECTS]]


def _near_matches(names: list[str], suspects: list[int]) -> dict[int, list[int]]:
    """For each suspect, the columns that differ from it in case alone, or else by one slip."""
    if not suspects:
        return {}
    folded = "\n".join(names).casefold().split("\n")
    spellings = {j: _one_slip_from(folded[j]) for j in suspects}
    wanted = {folded[j] for j in suspects}.union(*spellings.values())
    places = defaultdict(list)
    for k in np.flatnonzero(np.fromiter(map(wanted.__contains__, folded), bool)).tolist():
        places[folded[k]].append(k)
    return {
        j: [k for k in places[folded[j]] if k != j]
        or [k for spelling in spellings[j] & places.keys() for k in places[spelling]]
        for j in suspects
    }


def _one_slip_from(name: str) -> set[str]:
    """The names that `name` may be a slip for. No digit changes: `x1` is no slip for `x2`."""
    spellings: set[str] = set()
    if len(name) > 64:  # nobody types it
        return spellings
    for k, char in enumerate(name):
        before, after = name[:k], name[k + 1 :]
        if char in "lo":
            spellings.add(before + ("1" if char == "l" else "0") + after)
        elif char == "_" and not (before[-1:].isdigit() and after[:1].isdigit()):
            spellings.add(before + after)
        if before[-1:].isalpha():
            spellings.add(f"{before}_{char}{after}")
    for word in _LETTERS.finditer(name):
        before, after = name[: word.start()], name[word.end() :]
        spellings.update(before + typo + after for typo in _typos(word[0]))
    return spellings - {name}


def _typos(word: str) -> list[str]:
    """`word` with one letter dropped, added, changed, or swapped with the next."""
    typos = []
    for k in range(len(word) + 1):
        head, tail = word[:k], word[k:]
        typos += [head + tail[1:], head + tail[1:2] + tail[:1] + tail[2:]]
        for letter in string.ascii_lowercase:
            typos += [head + letter + tail, head + letter + tail[1:]]
    return [typo for typo in typos if max(len(typo), len(word)) >= SHORTEST_MISSPELT]
