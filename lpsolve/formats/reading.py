"""Read a model, in whichever format the file turns out to have."""

import io
import os
import re

from lpsolve.formats.errors import Refusal, quoted, warn_about
from lpsolve.formats.lp_reader import read_lp
from lpsolve.formats.lp_tokens import SPELLINGS
from lpsolve.formats.mps_reader import SECTIONS, read_mps
from lpsolve.formats.source import MAX_BYTES, Source, ending, parse_file, parse_seekable
from lpsolve.problem import LinearProgram

_READERS = {"mps": read_mps, "lp": read_lp}
_STARTS = {
    "mps": re.compile(rf"({'|'.join(SECTIONS)})\b", re.IGNORECASE),
    "lp": re.compile(rf"({SPELLINGS['minimize']}|{SPELLINGS['maximize']})\b", re.IGNORECASE),
}
_FIRST_STATEMENT = re.compile(r"^[ \t]*+([^*\\\n].*)", re.MULTILINE)
_OTHER_DIALECT = re.compile(r"/[*/]|m(in|ax)\w*[ \t]*:[^\\]*;[ \t]*\n", re.IGNORECASE)


def read(path: str | os.PathLike[str], *, max_bytes: int = MAX_BYTES) -> LinearProgram:
    """The LP in an MPS or CPLEX-LP file, plain or compressed. `-` is standard input.

    A compressed file or a pipe that yields more than `max_bytes` is refused. A file that
    cannot be read raises `FormatError`; a doubtful reading gives a `FormatWarning`.
    """
    lp, warnings = parse_file(path, _parse, max_bytes)
    warn_about(path, warnings)
    return lp


def parse(raw: bytes, name: str, max_bytes: int = MAX_BYTES) -> tuple[LinearProgram, list[str]]:
    """Like `read`, for the bytes of a file called `name`. The warnings are returned."""
    lp, warnings = parse_seekable(io.BytesIO(raw), name, _parse, max_bytes)
    return lp, [f"{name}: {warning}" for warning in warnings]


def _parse(source: Source) -> tuple[LinearProgram, list[str]]:
    return _READERS[_format(source)](source)


def _format(source: Source) -> str:
    """The first line that is no comment tells the format. Failing that, the name does."""
    line = 1
    for block in source.blocks():
        if found := _FIRST_STATEMENT.search(block):
            line += block.count("\n", 0, found.start())
            return _format_starting(block[found.start(1) :], line, ending(source.name))
        line += block.count("\n")
    raise Refusal(max(line - 1, 1), "the file is empty, or holds only comments")


def _format_starting(text: str, line: int, suffix: str) -> str:
    if text.startswith("<"):
        raise Refusal(line, "this is an HTML page, not a model: the download probably failed")
    if text.startswith("version https://git-lfs"):
        raise Refusal(line, "this is a Git LFS pointer, not a model: run `git lfs pull`")
    if _OTHER_DIALECT.match(text):
        cause = "this looks like lp_solve's LP format, not CPLEX-LP; convert it to MPS first"
        raise Refusal(line, cause)
    for format, start in _STARTS.items():
        if start.match(text):
            return format
    if suffix in _READERS:
        return suffix
    first = quoted(text.partition("\n")[0])
    raise Refusal(line, f"this is neither an MPS nor a CPLEX-LP file: it starts with {first}")
