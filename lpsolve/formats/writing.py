"""Write a model, in the format and with the compression that the file's name asks for."""

import os
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from importlib import import_module
from itertools import islice
from pathlib import PurePath
from typing import Any, BinaryIO, Literal

from lpsolve.formats.errors import warn_about
from lpsolve.formats.lp.writer import lp_lines
from lpsolve.formats.mps.writer import mps_lines
from lpsolve.formats.output import FilePath, atomic_write
from lpsolve.formats.source import COMPRESSED_SUFFIXES, ending
from lpsolve.problem import LinearProgram, checked

_WRITERS = {"mps": mps_lines, "lp": lp_lines}


def write(lp: LinearProgram, path: FilePath, *, format: Literal["mps", "lp"] | None = None) -> None:
    """Write `lp` so that `read` gives the same numbers, to the last bit.

    The name ends in .mps or .lp, then perhaps .gz, .bz2 or .xz; for any other, give `format`.
    `-` is standard output. Names that the format cannot hold are replaced, with a
    `FormatWarning`. The file is written whole or not at all.
    """
    lines, warnings = _WRITERS[model_format(path, format)](checked(lp))
    write_text(path, (line + "\n" for line in lines))
    warn_about(path, warnings)


def model_format(path: FilePath, format: str | None = None) -> str:
    """The format that `write` would use. Raises ValueError if the name does not tell."""
    if format is not None and format not in _WRITERS:
        raise ValueError(f"format is {format!r}: it must be 'mps' or 'lp'")
    chosen = format or ("mps" if os.fspath(path) == "-" else ending(path))
    if chosen not in _WRITERS:
        raise ValueError(f"{os.fspath(path)}: the name must end in .mps or .lp to tell the format")
    return chosen


def write_text(path: FilePath, pieces: Iterable[str]) -> None:
    """Write UTF-8 text whole or not at all, compressed if the name says so."""
    with ExitStack() as stack:
        file: BinaryIO = stack.enter_context(atomic_write(path))
        if compression := COMPRESSED_SUFFIXES.get(PurePath(path).suffix.lower()):
            file = stack.enter_context(_compressor(compression, file))
        for block in _joined(iter(pieces)):
            file.write(block.encode())


def _compressor(compression: str, file: BinaryIO) -> Any:
    library = import_module(compression)
    if compression == "gzip":  # its header would hold the time, and the temporary file's name
        return library.GzipFile("", "wb", 6, file, mtime=0)
    return library.open(file, "wb")


def _joined(pieces: Iterator[str]) -> Iterator[str]:
    while batch := list(islice(pieces, 4096)):
        yield "".join(batch)
