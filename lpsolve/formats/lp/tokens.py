"""The CPLEX-LP tokeniser."""

import re
from collections.abc import Iterator

import cython

from lpsolve.formats.errors import BRACKETS, Refusal, not_linear, quoted
from lpsolve.formats.lp.keywords import ANY_KEYWORD, SUBJECT_TO
from lpsolve.formats.naming import LONGEST
from lpsolve.formats.scanner import spelled_number

if not cython.compiled:
    from lpsolve.formats.lp import spaced_words
    from lpsolve.formats.scanner import Scanner
    from lpsolve.formats.tables import NameTable

# The kinds of token. The relations come last.
NAME, LABEL, NUMBER, PLUS, MINUS, KEYWORD, END_OF_FILE, AT_MOST, AT_LEAST, EQUAL = range(10)

_SIGNED_LABEL = re.compile(rb"[^\s<>=:\\]*+(?=[ \t]*:)")
_AFTER_A_NAME = re.compile(rb"[ \t]*(?:[<>=]|free[ \t\n\\])", re.IGNORECASE)
_COLON = re.compile(rb"[ \t]*:([ \t]*[\n\\])?")
_UP_TO_A_SIGN = re.compile(rb"[-+]*+[^-+\s<>=\\]++")
_SUBSCRIPT = re.compile(rb"\[[^\s\[\]\\]{0,255}\]")
# Word processors put these in the place of blanks, signs and relations.
_LOOKALIKE = re.compile("[\xa0\xd7\u2000-\u200a\u2010-\u2015\u202f\u2212\u2264\u2265\u3000\ufeff]")

ENDS_NAME = [chr(byte) in " \t\n+-<>=:\\*^[" for byte in range(256)]
STARTS_KEYWORD = [chr(byte) in "bdegilmpsuBDEGILMPSU" for byte in range(256)]
MAY_BE_SYMBOL = [chr(byte) in "%$/&!?,;" or byte >= 0x80 for byte in range(256)]


class Tokens(Scanner):
    """The current token runs from `start` to `end`. A number's value is in `value`.

    If `spaced`, as in Gurobi's files, a token is a word between blanks, whatever it holds.
    Otherwise only the words in `odd_names` are read whole, in spite of the signs that they hold.
    """

    def __init__(
        self, blocks: Iterator[str], columns: NameTable, spaced: bool, odd_names: set[str]
    ) -> None:
        Scanner.__init__(self, blocks)
        self.columns = columns
        self.spaced = spaced
        self.odd_names = frozenset([name.encode() for name in odd_names])
        self.has_odd_names = bool(odd_names)
        self.margin = 0  # how far the first keyword is indented
        self.line = 1
        self.previous_line = 0  # of the token before this one
        self.kind = END_OF_FILE
        self.keyword = ""
        self.start = self.end = 0
        self.spaced_operators = self.glued_pluses = 0
        self.glued_minus = ""  # the first, as in `a-b`, with its line
        self.glued_symbol = ""  # the same, as in `5%x`

    def advance(self) -> None:
        self.previous_line = self.line if self.size else 0
        if not self._skip_space():
            self.start = self.end = 0
            self.kind = END_OF_FILE
            return
        self.start = self.position
        char: cython.int = self.text[self.start]
        if (char == ord("+") or char == ord("-")) and self._stands_alone():
            self.position = self.end = self.start + 1
            self.kind = PLUS if char == ord("+") else MINUS
            self.spaced_operators += 1
        elif self.spaced:
            self.kind = self._spaced_word(self.line != self.previous_line)
        elif ENDS_NAME[char]:
            self._note_spacing(char)
            self.kind = self._operator(char)
        else:
            self.kind = self._word(self.line != self.previous_line)

    def word(self) -> str:
        return self.slice(self.start, self.end)

    def ends_line(self) -> bool:
        after: cython.int = self.text[self.after_blanks(self.end)]
        return after == ord("\n") or after == ord("\\")

    def rest_of_line(self) -> list[str]:
        """The words from this token on."""
        return self.slice(self.start, self.line_end(self.start)).partition("\\")[0].split()

    def whole_line(self) -> str:
        """This token's line, without its comment."""
        if self.size == 0:
            return ""
        start = self.block.rfind(b"\n", 0, self.start) + 1
        return self.slice(start, self.line_end(self.start)).partition("\\")[0]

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

    def _stands_alone(self) -> bool:
        """Whether the character at `start` is between blanks, as nearly every sign is."""
        at: cython.Py_ssize_t = self.start
        return at > 0 and self.text[at - 1] == ord(" ") and self.text[at + 1] == ord(" ")

    def _note_spacing(self, char: cython.int) -> None:
        """Gather what tells `buy_2024-01`, a name from another program, from a difference."""
        if self.start == 0 or self.text[self.start - 1] <= ord(" "):
            self.spaced_operators += 1
        elif self.kind == NAME and self.text[self.start + 1] > ord(" "):
            if char == ord("+"):
                self.glued_pluses += 1
            elif char == ord("-") and not self.glued_minus:
                start = spaced_words.word_start(self, self.start)
                word = self.slice(start, spaced_words.word_end(self, self.start))
                self.glued_minus = f"line {self.line}: the '-' in {quoted(word)}"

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
        if (
            char == ord("[")
            and self.kind == NAME
            and self.start
            and self.text[self.start - 1] > ord(" ")
        ):
            raise self.refusal("a name's subscript must end with ']', and hold no blank or '['")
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
        if self.has_odd_names and self._is_odd_name():
            return NAME
        if first and STARTS_KEYWORD[self.text[self.start]] and self._is_keyword():
            return KEYWORD
        number_end: cython.Py_ssize_t = self.scan_number(self.start, False)
        if first or number_end == self.start:
            self.position = self.end = self._name_end(self.start)
            if self._is_label(first or self.kind == KEYWORD):
                return LABEL
            if self.end - self.start == len("subject") and self._is_subject_to():
                return KEYWORD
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

    def _is_odd_name(self) -> bool:
        """Take the longest of `odd_names` that starts here, and ends at a blank or an operator."""
        at: cython.Py_ssize_t = self.start
        end: cython.Py_ssize_t = self.start
        while found := _UP_TO_A_SIGN.match(self.block, at, self.start + LONGEST + 1):
            at = found.end()
            if self.block[self.start : at] in self.odd_names:
                end = at
        if end == self.start or self.text[self.after_blanks(end)] == ord(":"):
            return False
        self.position = self.end = end
        return True

    def _is_label(self, may_hold_signs: cython.bint) -> bool:
        """Take the name as a label if one colon or two follow it."""
        end: cython.Py_ssize_t = self.end
        char: cython.int = self.text[end]
        if char == ord(" ") and self.text[end + 1] > ord(" ") and self.text[end + 1] != ord(":"):
            return False
        if may_hold_signs and (char == ord("-") or char == ord("*") or char == ord("+")):
            found = _SIGNED_LABEL.match(self.block, end)
            end = found.end() if found else end
        colon: cython.Py_ssize_t = self.after_blanks(end)
        if self.text[colon] != ord(":"):
            return False
        self.end, self.position = end, colon + 1 + (self.text[colon + 1] == ord(":"))
        return True

    def _is_subject_to(self) -> bool:
        """This keyword alone may stand in mid-line."""
        if self.text[self.start] | 32 != ord("s") or self.text[self.start + 2] | 32 != ord("b"):
            return False
        return bool(SUBJECT_TO.match(self.block, self.start)) and self._is_keyword()

    def _spaced_word(self, first: cython.bint) -> int:
        """Gurobi indents all but its keywords. A number may yet turn out to be a name."""
        char: cython.int = self.text[self.start]
        if self.previous_line == 0:
            self.margin = spaced_words.indent(self, self.start)
        if ENDS_NAME[char] and spaced_words.is_operator(self, self.start):
            return self._operator(char)
        if first and spaced_words.indent(self, self.start) <= self.margin and self._is_keyword():
            return KEYWORD
        if (first or self.kind == KEYWORD) and self._is_spaced_label():
            return LABEL
        self.position = self.end = spaced_words.word_end(self, self.start)
        digits: cython.Py_ssize_t = self.start + (char == ord("-") or char == ord("+"))
        if self.scan_number(digits, False) != self.end and not self._is_infinity(digits):
            self.position = self.end = spaced_words.name_end(self, self.start, self.end)
            return NAME
        if char == ord("-"):
            self.value = -self.value
        return NUMBER

    def _is_infinity(self, at: cython.Py_ssize_t) -> bool:
        if self.text[at] | 32 != ord("i") or not (self.end - at == 3 or self.end - at == 8):
            return False
        self.value = float("inf")
        return self.slice(at, self.end).lower() in ("inf", "infinity")

    def _is_spaced_label(self) -> bool:
        at: cython.Py_ssize_t = spaced_words.label_colon(self, self.start)
        if at < 0:
            return False
        self.position = at + 1
        while at > self.start + 1 and self.text[at - 1] in b": \t":
            at -= 1
        self.end = at
        return True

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

    def _is_keyword(self) -> bool:
        """Take a keyword, unless what surrounds it shows a label or a variable."""
        found = ANY_KEYWORD.match(self.block, self.start)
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
        self.position = end if colon is None else self.after_blanks(end) + 1
        return True

    def _check_number(self) -> None:
        """A name may follow a number at once, but `1.2.3`, `2,75` and `1_000` are no such pair."""
        after: cython.int = self.text[self.end]
        if after == ord("("):
            raise self.refusal(BRACKETS)
        if after == ord(".") or (
            (after == ord(",") or after == ord("_") or after == ord("/") or after == ord("'"))
            and ord("0") <= self.text[self.end + 1] <= ord("9")
        ):
            spelled_number(self.slice(self.start, self._name_end(self.start)), self.line)
        if MAY_BE_SYMBOL[after] and not self.glued_symbol:
            self._note_symbol()

    def _note_symbol(self) -> None:
        """In `1.5·cake` and `5%x`, the symbol starts a name, which can hardly be meant."""
        end: cython.Py_ssize_t = self._name_end(self.end)
        name = self.slice(self.end, end)
        if not name[0].isalpha():
            word, number = quoted(self.slice(self.start, end)), self.word()
            self.glued_symbol = (
                f"line {self.line}: {word} is read as {number} times a column named {quoted(name)}"
            )

    def bad_number(self, start: int) -> Refusal:
        """The name that is the current token stands hard against the number at `start`."""
        word = quoted(self.slice(start, self.end))
        rule = "no row ends with ';'" if self.word() == ";" else "a limit has no variable or unit"
        return self.refusal(f"{word} is not a number: in CPLEX-LP, {rule}")

    def section(self) -> str:
        """The key in `SPELLINGS` if the token is a keyword, and otherwise empty."""
        return self.keyword if self.kind == KEYWORD else ""

    def is_variable(self) -> bool:
        return self.columns.find(self, self.start, self.end) >= 0

    def shown(self) -> str:
        """The token, for a message."""
        return "the end of the file" if self.kind == END_OF_FILE else quoted(self.word())
