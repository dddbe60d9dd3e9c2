"""The CPLEX-LP tokeniser."""

import re
from collections.abc import Iterator

import cython

from lpsolve.formats.errors import Refusal, not_linear, quoted
from lpsolve.formats.scanner import spelled_number

if not cython.compiled:
    from lpsolve.formats.scanner import Scanner
    from lpsolve.formats.tables import NameTable

# The kinds of token. The relations come last.
NAME, LABEL, NUMBER, PLUS, MINUS, KEYWORD, END_OF_FILE, AT_MOST, AT_LEAST, EQUAL = range(10)

SPELLINGS = {
    "minimize": r"minimi[sz]e|minimum|min",
    "maximize": r"maximi[sz]e|maximum|max",
    "rows": r"subject[ \t]+to|such[ \t]+that|s\.t\.|st\.?",
    "bounds": r"bounds?",
    "unknown": r"(?:lazy|general)[ \t]+constraints|user[ \t]+cuts|pwlobj",
    "general": r"generals?|gen|integers?",
    "binary": r"binary|binaries|bin",
    "semi": r"semi-continuous|semis?",
    "sos": r"sos",
    "end": r"end",
}
_ANY_KEYWORD = "|".join(f"(?P<{name}>{spelling})" for name, spelling in SPELLINGS.items())
_KEYWORD = re.compile(f"(?:{_ANY_KEYWORD})(?=[-+<>=:\\\\ \t\n\x1a])".encode(), re.IGNORECASE)
_AFTER_A_NAME = re.compile(rb"[ \t]*(?:[<>=]|free[ \t\n\\])", re.IGNORECASE)
_COLON = re.compile(rb"[ \t]*:([ \t]*[\n\\])?")
_SUBSCRIPT = re.compile(rb"\[[^\s\[\]\\]{0,255}\]")
# Word processors put these in the place of blanks, signs and relations.
_LOOKALIKE = re.compile("[\xa0\xd7\u2000-\u2015\u202f\u2212\u2264\u2265\u3000\ufeff]")

ENDS_NAME = [chr(byte) in " \t\n+-<>=:\\*^[" for byte in range(256)]
STARTS_KEYWORD = [chr(byte) in "begilmpsuBEGILMPSU" for byte in range(256)]


class Tokens(Scanner):
    """The current token runs from `start` to `end`. A number's value is in `value`."""

    def __init__(self, blocks: Iterator[str], columns: NameTable) -> None:
        Scanner.__init__(self, blocks)
        self.columns = columns
        self.line = 1
        self.previous_line = 0  # of the token before this one
        self.kind = END_OF_FILE
        self.keyword = ""
        self.start = self.end = 0

    def advance(self) -> None:
        self.previous_line = self.line if self.size else 0
        if not self._skip_space():
            self.start = self.end = 0
            self.kind = END_OF_FILE
            return
        self.start = self.position
        char: cython.int = self.text[self.start]
        if ENDS_NAME[char]:
            self.kind = self._operator(char)
        else:
            self.kind = self._word(self.line != self.previous_line)

    def word(self) -> str:
        return self.slice(self.start, self.end)

    def ends_line(self) -> bool:
        after: cython.int = self.text[self._after_blanks(self.end)]
        return after == ord("\n") or after == ord("\\")

    def _skip_space(self) -> bool:
        """Pass blanks, comments and line ends, and say whether a token follows."""
        if self.size == 0 and not self.has_text():
            return False
        while True:
            char: cython.int = self.text[self.position]
            if char == ord(" ") or char == ord("\t"):
                self.position += 1
            elif char == ord("\\"):
                self.position = self.line_end(self.position)
            elif char == ord("\n"):
                self.position += 1
                if not self.has_text():
                    return False
                self.line += 1
            else:
                return True

    def _operator(self, char: cython.int) -> int:
        after: cython.int = self.text[self.start + 1]
        self.position = self.end = self.start + 1
        if char == ord("+"):
            return PLUS
        if char == ord("-"):
            if after == ord(">"):
                raise self.refusal(not_linear("an indicator constraint (->)"))
            return MINUS
        if char == ord("[") and self.start > 0 and self.text[self.start - 1] == ord("\x1b"):
            raise self.refusal("the line holds a terminal's colour code")
        if char == ord("[") or char == ord("^"):
            raise self.refusal(not_linear("a quadratic part"))
        if char == ord("*"):
            raise self.refusal("'*' is not allowed: a term is written as 3 x, and is linear")
        if char == ord(":"):
            raise self.refusal("':' must follow a label, which holds no blank and no sign")
        if after == ord("=") or (char == ord("=") and (after == ord("<") or after == ord(">"))):
            self.position = self.end = self.start + 2
            char = after if char == ord("=") else char
        return AT_MOST if char == ord("<") else AT_LEAST if char == ord(">") else EQUAL

    def _word(self, first: cython.bint) -> int:
        """A keyword, label, number or name. `first` says that it starts its line."""
        if first and STARTS_KEYWORD[self.text[self.start]] and self._is_keyword():
            return KEYWORD
        number_end: cython.Py_ssize_t = self.scan_number(self.start, False)
        if first or number_end == self.start:
            self.position = self.end = self._name_end(self.start)
            colon: cython.Py_ssize_t = self._after_blanks(self.end)
            if self.text[colon] == ord(":"):
                self.position = colon + 1
                return LABEL
        if number_end > self.start:
            self.position = self.end = number_end
            self._check_number()
            return NUMBER
        char: cython.int = self.text[self.start] | 32
        if char == ord(".") or (
            (char == ord("i") or char == ord("n"))
            and self.word().lower() in ("inf", "infinity", "nan")
        ):
            self.value = spelled_number(self.word(), self.line)
            return NUMBER
        return NAME

    def _name_end(self, start: cython.Py_ssize_t) -> int:
        """Gurobi writes names such as `x[1,-2]`, so a subscript belongs to its name."""
        at: cython.Py_ssize_t = start
        seen: cython.int = 0
        while True:
            while not ENDS_NAME[self.text[at]]:
                seen |= self.text[at]
                at += 1
            if self.text[at] != ord("[") or not (subscript := _SUBSCRIPT.match(self.block, at)):
                break
            at = subscript.end()
        if seen >= 0x80 and (found := _LOOKALIKE.search(self.slice(start, at))):
            code = f"U+{ord(found[0]):04X}"
            raise self.refusal(f"the character {code} only looks like a plain blank or sign")
        return at

    def _after_blanks(self, start: cython.Py_ssize_t) -> int:
        while self.text[start] == ord(" ") or self.text[start] == ord("\t"):
            start += 1
        return start

    def _is_keyword(self) -> bool:
        """Take a keyword, unless what surrounds it shows a label or a variable."""
        found = _KEYWORD.match(self.block, self.start)
        if found is None:
            return False
        end: cython.Py_ssize_t = found.end()
        colon = _COLON.match(self.block, end)
        if colon is None:
            if _AFTER_A_NAME.match(self.block, end):
                return False
            indented = self.start > 0 and self.text[self.start - 1] != ord("\n")
            if indented and self.columns.find(self, self.start, end) >= 0:
                return False
        elif self.previous_line and len(found[0].split()) == 1:
            labels_objective = self.kind == KEYWORD and self.keyword in ("minimize", "maximize")
            if labels_objective or not colon[1]:
                return False
        self.keyword, self.end = found.lastgroup or "", end
        self.position = end if colon is None else self._after_blanks(end) + 1
        return True

    def _check_number(self) -> None:
        """A name may follow a number at once, but `1.2.3`, `2,75` and `1_000` are no such pair."""
        after: cython.int = self.text[self.end]
        if after == ord(".") or (
            (after == ord(",") or after == ord("_") or after == ord("/") or after == ord("'"))
            and ord("0") <= self.text[self.end + 1] <= ord("9")
        ):
            spelled_number(self.slice(self.start, self._name_end(self.start)), self.line)

    def bad_number(self, start: int) -> Refusal:
        """The name that is the current token stands hard against the number at `start`."""
        word = quoted(self.slice(start, self.end))
        return self.refusal(f"{word} is not a number, and only a number may follow the relation")

    def section(self) -> str:
        """The key in `SPELLINGS` if the token is a keyword, and otherwise empty."""
        return self.keyword if self.kind == KEYWORD else ""

    def is_variable(self) -> bool:
        return self.columns.find(self, self.start, self.end) >= 0

    def shown(self) -> str:
        """The token, for a message."""
        return "the end of the file" if self.kind == END_OF_FILE else quoted(self.word())
