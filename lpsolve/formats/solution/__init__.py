"""Solution files: ours as CSV or JSON, and those of other solvers."""

from lpsolve.formats.solution.reader import read_solution
from lpsolve.formats.solution.writer import write_solution

__all__ = ["read_solution", "write_solution"]
