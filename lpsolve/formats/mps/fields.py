"""The MPS tokeniser: it splits each line into fields, by blanks or by position."""

from collections.abc import Iterator

import cython

from lpsolve.formats.errors import quoted
from lpsolve.formats.scanner import spelled_number

if not cython.compiled:
    from lpsolve.formats.scanner import Scanner

FIXED_STARTS = [1, 4, 14, 24, 39, 49, 72]  # from 0; punched cards were numbered from 72 on
MOST_FIELDS = 8


class Fields(Scanner):
    """The current line. Field `k` runs from `starts[k]` to `ends[k]`; blank ones are left out."""

    def __init__(self, blocks: Iterator[str], fixed: bool) -> None:
        Scanner.__init__(self, blocks)
        self.fixed = fixed
        self.starts = [0, 0, 0, 0, 0, 0, 0, 0]
        self.ends = [0, 0, 0, 0, 0, 0, 0, 0]
        self.line_start = self.count = 0
        self.commented = False
        self.starred = False  # whether a field after the second starts with `*`
        self.header = ""

    def advance(self, first_comment: cython.int) -> bool:
        """Move to the next data line, and say whether the section has one.

        If not, `header` is the line that starts the next section, or "" at the end of the file.
        A `$` starts a comment in field number `first_comment` and later ones.
        """
        while self.has_text():
            self.line += 1
            start: cython.Py_ssize_t = self.position
            first: cython.int = self.text[start]
            self.line_start = start
            if first == ord("\n"):
                self.position += 1
            elif _is_blank(first):
                self.count, self.commented, self.starred = 0, False, False
                if self.fixed:
                    self._split_fixed()
                else:
                    self._split_free(first_comment)
                self.position = self.line_end(self.position) + 1
                if self.count:
                    return True
            else:
                self.position = self.line_end(start) + 1
                if first != ord("*"):
                    self.header = self.slice(start, self.position - 1)
                    return False
        self.header = ""
        return False

    def whole_line(self) -> str:
        return self.slice(self.line_start, self.line_end(self.line_start)) if self.size else ""

    def word(self, k: cython.int) -> str:
        return self.slice(self.starts[k], self.ends[k])

    def number(self, k: cython.int) -> float:
        start: cython.Py_ssize_t = self.starts[k]
        negative: cython.bint = self.text[start] == ord("-")
        if negative or self.text[start] == ord("+"):
            start += 1
        if start == self.ends[k] or self.scan_number(start, True) != self.ends[k]:
            return spelled_number(self.word(k), self.line)
        return -self.value if negative else self.value

    def code(self, k: cython.int) -> int:
        """A field of one or two letters as a number, whatever its case; 0 for a longer one."""
        code: cython.int = 0
        at: cython.Py_ssize_t
        if self.ends[k] - self.starts[k] <= 2:
            for at in range(self.starts[k], self.ends[k]):
                code = 256 * code + (self.text[at] & ~32)
        return code

    def _split_free(self, first_comment: cython.int) -> None:
        at: cython.Py_ssize_t = self.position
        while self.count < MOST_FIELDS:
            while _is_blank(self.text[at]):
                at += 1
            if self.text[at] == ord("\n"):
                break
            if self.text[at] == ord("$") and self.count >= first_comment:
                self.commented = True
                break
            if self.text[at] == ord("*") and self.count >= 2:
                self.starred = True
            self.starts[self.count] = at
            while not _ends_field(self.text[at]):
                at += 1
            self.ends[self.count] = at
            self.count += 1
        self.position = at

    def _split_fixed(self) -> None:
        at: cython.Py_ssize_t = self.position + 1
        k: cython.int
        _: cython.int
        for k in range(6):
            start: cython.Py_ssize_t = at
            if (k == 2 or k == 4) and self.text[at] == ord("$"):
                self.commented = True
                return
            for _ in range(FIXED_STARTS[k + 1] - FIXED_STARTS[k]):
                if self.text[at] != ord("\n"):
                    at += 1
                while 0x80 <= self.text[at] < 0xC0:  # the rest of a UTF-8 character
                    at += 1
            self._add_trimmed(start, at)
            if not (self.text[at] == ord("\n") or _is_blank(self.text[at - 1]) or self.starred):
                line = quoted(self.whole_line().strip(" "))
                raise self.refusal(f"field {k + 1} overruns its columns in fixed format: {line}")

    def _add_trimmed(self, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> None:
        while start < end and _is_blank(self.text[start]):
            start += 1
        while start < end and _is_blank(self.text[end - 1]):
            end -= 1
        if start < end:
            if self.text[start] == ord("*") and self.count >= 2:
                self.starred = True
            self.starts[self.count], self.ends[self.count] = start, end
            self.count += 1


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _is_blank(char: cython.int) -> cython.bint:
    return char == 32 or char == 9


@cython.cfunc
@cython.inline
@cython.exceptval(check=False)
def _ends_field(char: cython.int) -> cython.bint:
    return char <= 32 and (char == 32 or char == 10 or char == 9)
