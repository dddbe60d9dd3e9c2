"""Read a model, in whichever format the file turns out to have."""

import os
import warnings

from lpsolve.formats.errors import FormatWarning, Refusal
from lpsolve.formats.mps_reader import read_mps
from lpsolve.formats.source import MAX_BYTES, Source, parse_file
from lpsolve.problem import LinearProgram
from lpsolve.text import printable


def read(path: str | os.PathLike[str], *, max_bytes: int = MAX_BYTES) -> LinearProgram:
    """The LP in an MPS or CPLEX-LP file, plain or compressed. `-` is standard input.

    A compressed file or a pipe that yields more than `max_bytes` is refused. A file that
    cannot be read raises `FormatError`; a doubtful reading gives a `FormatWarning`.
    """
    lp, messages = parse_file(path, _parse, max_bytes)
    for message in messages:
        warnings.warn(printable(f"{os.fsdecode(path)}: {message}"), FormatWarning, stacklevel=2)
    return lp


def _parse(source: Source) -> tuple[LinearProgram, list[str]]:
    if not source.head.strip():
        raise Refusal(1, "the file is empty")
    if source.head.lstrip().startswith("<"):
        raise Refusal(1, "this is an HTML page, not a model: the download probably failed")
    return read_mps(source)
