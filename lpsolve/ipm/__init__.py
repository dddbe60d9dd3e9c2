"""Mehrotra's primal-dual interior-point method. Start reading at `mehrotra.py`."""

from lpsolve.ipm.stepping import steps
from lpsolve.ipm.trajectory import iterates

__all__ = ["iterates", "steps"]
