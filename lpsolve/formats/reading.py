"""Read a model, in whichever format the file turns out to have."""

import io
import os
import re

from lpsolve.formats.errors import Refusal, quoted, warn_about
from lpsolve.formats.long_numbers import keep_own_digits
from lpsolve.formats.lp.keywords import SPELLINGS
from lpsolve.formats.lp.lp_solve_reader import read_lp_solve
from lpsolve.formats.lp.reader import read_lp
from lpsolve.formats.mps.reader import SECTIONS, read_mps
from lpsolve.formats.source import MAX_BYTES, Source, ending, parse_file, parse_seekable
from lpsolve.problem import LinearProgram

_READERS = {"mps": read_mps, "lp": read_lp, "lp_solve": read_lp_solve}
_STARTS = {
    "mps": re.compile(rf"({'|'.join(SECTIONS)})\b", re.IGNORECASE),
    "lp": re.compile(rf"({SPELLINGS['minimize']}|{SPELLINGS['maximize']})\b", re.IGNORECASE),
}
_FIRST_STATEMENT = re.compile(r"^[ \t]*+([^*\\\n].*)", re.MULTILINE)
_LP_SOLVE_SENSE = re.compile(r"(min|max)[a-z]*\s*:", re.IGNORECASE)
_BARE_OBJECTIVE = re.compile(r"[-+*\w\s.\[\]]*+;[^<>=]*+[<>=]")
_END_OF_OBJECTIVE = re.compile(
    rf"\\.*|(?P<lp_solve>;)|(?P<lp>^[ \t]*(?:{SPELLINGS['rows']}|end)[\s:][^;\n]*$)",
    re.IGNORECASE | re.MULTILINE,
)


def read(path: str | os.PathLike[str], *, max_bytes: int = MAX_BYTES) -> LinearProgram:
    """The LP in an MPS, CPLEX-LP or lp_solve file, plain or compressed.

    `-` is standard input. A compressed file or a pipe that yields more than `max_bytes` is refused.
    A file that cannot be read raises `FormatError`; a doubtful reading gives a `FormatWarning`.
    """
    lp, warnings = parse_file(path, _parse, max_bytes)
    warn_about(path, warnings)
    return lp


def parse(raw: bytes, name: str, max_bytes: int = MAX_BYTES) -> tuple[LinearProgram, list[str]]:
    """Like `read`, for the bytes of a file called `name`. The warnings are returned."""
    lp, warnings = parse_seekable(io.BytesIO(raw), name, _parse, max_bytes)
    return lp, [f"{name}: {warning}" for warning in warnings]


def _parse(source: Source) -> tuple[LinearProgram, list[str]]:
    reader = _READERS[_format(source)]
    lp, warnings = reader(source)
    if source.has_own_digits:
        keep_own_digits(lp, source, reader)
    return lp, warnings


def _format(source: Source) -> str:
    """The first line that is no comment tells the format. Failing that, the name does."""
    line = 1
    for block in source.blocks():
        if found := _FIRST_STATEMENT.search(block):
            line += block.count("\n", 0, found.start())
            text = block[found.start(1) :]
            if _LP_SOLVE_SENSE.match(text):
                return _lp_dialect(source)
            return _format_starting(text, line, source)
        line += block.count("\n")
    raise Refusal(max(line - 1, 1), "the file is empty, or holds only comments")


def _lp_dialect(source: Source) -> str:
    """After `max:`, lp_solve's objective ends with `;`, and CPLEX-LP's with a keyword."""
    ends = (found for block in source.blocks() for found in _END_OF_OBJECTIVE.finditer(block))
    return next((found.lastgroup for found in ends if found.lastgroup), "lp")


def _format_starting(text: str, line: int, source: Source) -> str:
    if text.startswith("<"):
        raise Refusal(line, "this is an HTML page, not a model: the download probably failed")
    if text.startswith("version https://git-lfs"):
        raise Refusal(line, "this is a Git LFS pointer, not a model: run `git lfs pull`")
    for format, start in _STARTS.items():
        if start.match(text):
            return format
    if text.startswith(("/*", "//")) or _BARE_OBJECTIVE.match(source.head):
        return "lp_solve"
    if (suffix := ending(source.name)) in ("mps", "lp"):
        return suffix
    first = quoted(text.partition("\n")[0])
    raise Refusal(line, f"this is neither an MPS nor an LP file: it starts with {first}")
