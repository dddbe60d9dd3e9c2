"""A whole solve. Start reading at `pipeline.py`."""

from lpsolve.solver.pipeline import solve

__all__ = ["solve"]
