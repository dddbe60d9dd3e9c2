"""Read a file that a solve can start from: a basis, or a solution in any layout."""

from functools import partial

from lpsolve.formats.basis import is_basis_file, parse_basis
from lpsolve.formats.errors import warn_about
from lpsolve.formats.output import FilePath
from lpsolve.formats.solution.reader import expansion_for, parse_solution
from lpsolve.formats.source import MAX_BYTES, Source, parse_file
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import Result, Status

__all__ = ["read_start"]


def read_start(lp: LinearProgram, path: FilePath, *, max_bytes: int = MAX_BYTES) -> Result:
    """A `start` for `solve`, in the order of `lp`. The file may be from before a change to `lp`."""
    lp = checked(lp)
    result, warnings = parse_file(path, partial(_parse, lp), max_bytes, expansion_for(lp))
    warn_about(path, warnings)
    return result


def _parse(lp: LinearProgram, source: Source) -> tuple[Result, list[str]]:
    if is_basis_file(source):
        basis, warnings = parse_basis(lp, source)
        result = Result(Status.OPTIMAL, basis=basis, row_names=lp.row_names, col_names=lp.col_names)
        return result, warnings
    result, warnings = parse_solution(lp, source, is_hint=True)
    if result.y is None:
        result.z = None  # it may have gaps
    return result, warnings
