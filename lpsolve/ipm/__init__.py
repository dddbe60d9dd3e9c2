"""Mehrotra's primal-dual interior-point method. Read `textbook.py`, then `mehrotra.py`."""

from lpsolve.ipm.stepping import steps
from lpsolve.ipm.trajectory import iterates

__all__ = ["iterates", "steps"]
