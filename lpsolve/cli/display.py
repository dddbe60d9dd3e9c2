"""The consoles and the few shapes that every command prints with.

Markup is off, so brackets in a name stay brackets. The functions here also spell out control
characters; pass users' text through `text.printable` before printing it any other way.
"""

import contextlib
import json
import math
import os
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from rich.console import Console
from rich.text import Text

from lpsolve.runtime.text import printable

PIPE_WIDTH = 1000  # a file or a pipe has no edge to wrap at
LABEL_WIDTH = 11
NARROW = 70  # below this width, tables leave out their least needed columns


class _Console(Console):
    def __init__(self, stderr: bool) -> None:
        stream = sys.stderr if stderr else sys.stdout
        width = None if stream and stream.isatty() else PIPE_WIDTH
        super().__init__(stderr=stderr, width=width, markup=False, highlight=False, emoji=False)

    def on_broken_pipe(self) -> None:
        """When `head` has seen enough, carry on in silence: files are still to be written."""
        self.quiet = True
        with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), self.file.fileno())


console = _Console(stderr=False)
errors = _Console(stderr=True)


def complain(message: str) -> None:
    _report("error", "bold red", message)


def warn(message: str) -> None:
    _report("warning", "yellow", message)


def _report(kind: str, style: str, message: str) -> None:
    errors.print(
        Text.assemble("lpsolve: ", (kind, style), ": ", printable(message)), soft_wrap=True
    )


def show_warnings_once() -> None:
    """Print each distinct warning as one line. Call this inside `warnings.catch_warnings()`."""
    seen: set[str] = set()

    def show(message: Warning | str, *unused: Any, **named: Any) -> None:
        if str(message) not in seen:
            seen.add(str(message))
            warn(str(message))

    warnings.showwarning = show


@contextlib.contextmanager
def silenced(condition: bool) -> Iterator[None]:
    """Drop what `console` prints meanwhile, if `condition` holds."""
    was_quiet = console.quiet
    console.quiet = was_quiet or condition
    try:
        yield
    finally:
        console.quiet = was_quiet


def show_fact(label: str, text: str, style: str = "") -> None:
    """One labelled line. On a narrow terminal the text wraps under itself."""
    indent = max(LABEL_WIDTH, len(label) + 1)
    lines = Text(printable(text)).wrap(console, max(console.width - indent, 10))
    for number, line in enumerate(lines):
        head = ("" if number else label).ljust(indent)
        console.print(Text.assemble((head, "cyan"), (line.plain.rstrip(), style)), soft_wrap=True)


def show_facts(facts: Iterable[tuple[str, str]]) -> None:
    for label, text in facts:
        show_fact(label, text)


def is_roomy() -> bool:
    return console.width >= NARROW


def seconds_text(seconds: float) -> str:
    if seconds < 0.01:
        return f"{seconds * 1000:.2f} ms"
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.2f} s"


def show_json(record: Mapping[str, Any]) -> None:
    """Print one object of strict JSON, in which a number that is not finite is null."""
    console.out(json.dumps(_plain(record), allow_nan=False))


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
