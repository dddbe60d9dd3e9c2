"""Linear programs by presolve, Mehrotra's interior-point method and postsolve."""

from importlib import import_module
from typing import TYPE_CHECKING

from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Progress, Result, Status
from lpsolve.solver import solve
from lpsolve.verification import Verification, verify

# What a solve does not need is loaded on first use: its name, and the module that holds it.
_LAZY: dict[str, str] = {
    "FormatError": "lpsolve.formats.errors",
    "FormatWarning": "lpsolve.formats.errors",
    "read": "lpsolve.formats.reading",
    "conflict": "lpsolve.vertex.conflicts",
    "sensitivity": "lpsolve.vertex.ranges",
    "write": "lpsolve.formats.writing",
}
if TYPE_CHECKING:
    from lpsolve.formats.errors import FormatError, FormatWarning
    from lpsolve.formats.reading import read
    from lpsolve.formats.writing import write
    from lpsolve.vertex.conflicts import conflict
    from lpsolve.vertex.ranges import sensitivity

__version__ = "0.1.0"
__all__ = [
    "Basis",
    "FormatError",
    "FormatWarning",
    "LinearProgram",
    "Progress",
    "Result",
    "Status",
    "Verification",
    "conflict",
    "read",
    "sensitivity",
    "solve",
    "verify",
    "write",
]


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(f"module 'lpsolve' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_LAZY})
