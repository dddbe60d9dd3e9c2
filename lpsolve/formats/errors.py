"""What readers raise and warn."""

import os
import warnings

from lpsolve.runtime.text import printable

SEVERAL_OBJECTIVES = "the model has several objectives, and only one can be solved"
BRACKETS = "brackets are not multiplied out: write 2 x + 2 y, not 2(x + y)"


class FormatError(ValueError):
    """A file cannot be read. `line` is None for a fault of the file as a whole."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file, self.line, self.cause = file, line, cause

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return printable(f"{place}: {self.cause}")


class FormatWarning(UserWarning):
    """A file was read or written, but not quite as it or the model stands."""


class Refusal(Exception):
    """A parser gives up. Whoever opened the file turns this into a `FormatError`."""

    def __init__(self, line: int | None, cause: str) -> None:
        super().__init__(line, cause)
        self.line, self.cause = line, cause


def quoted(word: str, longest: int = 60) -> str:
    """A word from a file, fit to stand in a message."""
    return "'" + printable(word[:longest]) + ("...'" if len(word) > longest else "'")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def not_linear(feature: str) -> str:
    return f"the model has {feature}, and only linear programs can be solved"


def warn_about(path: str | os.PathLike[str], messages: list[str]) -> None:
    """Give each warning, as if from the line that called our caller."""
    for message in messages:
        warnings.warn(printable(f"{os.fsdecode(path)}: {message}"), FormatWarning, stacklevel=3)
