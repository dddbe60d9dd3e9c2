"""Where words start and end in text that sets every operator off with blanks, as Gurobi's does."""

import re

import cython

from lpsolve.formats.doubts import NUMBER_WORD

if not cython.compiled:
    from lpsolve.formats.scanner import Scanner

_REST_OF_SUBSCRIPT = re.compile(rb"(?:[ \t]+(?![-+<>=]+\s)[^\s\[\]()]*+){1,9}?[\])]\S*")


def word_start(scanner: Scanner, at: cython.Py_ssize_t) -> int:
    while at > 0 and scanner.text[at - 1] > ord(" "):
        at -= 1
    return at


def word_end(scanner: Scanner, at: cython.Py_ssize_t) -> int:
    char: cython.int = scanner.text[at]
    while not (char == ord(" ") or char == ord("\n") or char == ord("\t") or char == ord("\\")):
        at += 1
        char = scanner.text[at]
    return at


def indent(scanner: Scanner, start: cython.Py_ssize_t) -> int:
    at: cython.Py_ssize_t = start
    while at > 0 and scanner.text[at - 1] != ord("\n"):
        at -= 1
    return start - at


def is_operator(scanner: Scanner, at: cython.Py_ssize_t) -> bool:
    """Whether the word at `at` is a relation, or a sign and nothing more."""
    char: cython.int = scanner.text[at]
    if ord("<") <= char <= ord(">"):
        return True
    if char == ord("-") and scanner.text[at + 1] == ord(">"):
        return True
    return char in b"+-*^[:" and scanner.text[at + 1] <= ord(" ")


def operand_follows(scanner: Scanner, end: cython.Py_ssize_t) -> bool:
    """Whether the next word on the line is a name or a number."""
    at: cython.Py_ssize_t = scanner.after_blanks(end)
    char: cython.int = scanner.text[at]
    return not (char == ord("\n") or char == ord("\\") or is_operator(scanner, at))


def starts_with_limit(scanner: Scanner, at: cython.Py_ssize_t) -> bool:
    """Of a bound that starts with a number: in `10 <= 4` and `10 free`, that number is a name."""
    relations: cython.int = 0
    last: cython.Py_ssize_t = at
    while scanner.text[at] != ord("\n") and scanner.text[at] != ord("\\"):
        relations += ord("<") <= scanner.text[at] <= ord(">")
        last, at = at, scanner.after_blanks(word_end(scanner, at))
    if relations != 1:
        return relations == 2
    return not NUMBER_WORD.fullmatch(scanner.slice(last, word_end(scanner, last)))


def label_colon(scanner: Scanner, at: cython.Py_ssize_t) -> int:
    """The line's first colon before a blank, or -1 if a relation comes first."""
    while scanner.text[at] != ord(":") or scanner.text[at + 1] > ord(" "):
        char: cython.int = scanner.text[at]
        if char == ord("\n") or char == ord("\\"):
            return -1
        if char == ord(" ") and ord("<") <= scanner.text[at + 1] <= ord(">"):
            return -1
        at += 1
    return at


def name_end(scanner: Scanner, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> int:
    """Where the name that begins with this word ends. `ship[New York]` runs on past the blank."""
    if operand_follows(scanner, end) and scanner.open_brackets(start, end) > 0:
        found = _REST_OF_SUBSCRIPT.match(scanner.block, end)
        return found.end() if found else end
    return end
