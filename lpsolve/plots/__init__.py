"""Plots for teaching. Each returns a matplotlib `Figure`, made through pyplot."""

try:
    import matplotlib  # noqa: F401
except ImportError as error:
    raise ImportError(
        "lpsolve.plots needs matplotlib: run pip install matplotlib, or, in lpsolve's source "
        'folder, pip install ".[plots]"',
        name="matplotlib",
    ) from error

from lpsolve.plots.fill_in import cholesky_fill
from lpsolve.plots.history import convergence
from lpsolve.plots.pattern import sparsity
from lpsolve.plots.plane import central_path, predictor_corrector

__all__ = ["central_path", "cholesky_fill", "convergence", "predictor_corrector", "sparsity"]
