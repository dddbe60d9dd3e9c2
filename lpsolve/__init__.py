"""Linear programs by presolve, Mehrotra's interior-point method and postsolve."""

from lpsolve.problem import LinearProgram
from lpsolve.result import Basis, Progress, Result, Status
from lpsolve.verification import Verification, verify

__version__ = "0.1.0"
__all__ = ["Basis", "LinearProgram", "Progress", "Result", "Status", "Verification", "verify"]
