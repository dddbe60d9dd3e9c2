"""Linear programs by presolve, Mehrotra's interior-point method and postsolve."""

from importlib import import_module
from typing import TYPE_CHECKING

from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Progress, Result, Status, Verification
from lpsolve.runtime.environment import VERSION
from lpsolve.solver import solve

# What a solve does not need is loaded on first use: its name, and the module that holds it.
_LAZY: dict[str, str] = {
    "Failure": "lpsolve.batch",
    "FormatError": "lpsolve.formats.errors",
    "FormatWarning": "lpsolve.formats.errors",
    "Solver": "lpsolve.solver.loaded",
    "conflict": "lpsolve.analysis.conflicts",
    "explain": "lpsolve.story",
    "linprog": "lpsolve.interfaces.scipy",
    "read": "lpsolve.formats.reading",
    "repair": "lpsolve.analysis.repair",
    "sensitivity": "lpsolve.analysis.ranges",
    "solve_many": "lpsolve.batch",
    "verify": "lpsolve.analysis.verify",
    "write": "lpsolve.formats.writing",
}
if TYPE_CHECKING:
    from lpsolve.analysis.conflicts import conflict
    from lpsolve.analysis.ranges import sensitivity
    from lpsolve.analysis.repair import repair
    from lpsolve.analysis.verify import verify
    from lpsolve.batch import Failure, solve_many
    from lpsolve.formats.errors import FormatError, FormatWarning
    from lpsolve.formats.reading import read
    from lpsolve.formats.writing import write
    from lpsolve.interfaces.scipy import linprog
    from lpsolve.solver.loaded import Solver
    from lpsolve.story import explain

__version__ = VERSION
__all__ = [
    "Basis",
    "Failure",
    "FormatError",
    "FormatWarning",
    "LinearProgram",
    "Progress",
    "Result",
    "Solver",
    "Status",
    "Verification",
    "conflict",
    "explain",
    "linprog",
    "read",
    "repair",
    "sensitivity",
    "solve",
    "solve_many",
    "verify",
    "write",
]


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module 'lpsolve' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_LAZY})
