"""COBRApy's analyses of a model that ships with it, by lpsolve and by GLPK."""

import warnings
from importlib.resources import files
from importlib.util import find_spec
from typing import Any

import numpy as np

from benchmarks.timing import METHOD, announce, best_of_three, timed
from lpsolve.experiment.tables import Table

# Relative. GLPK may miss iJO1366's optimal growth by 2e-7, which moves one flux by 2e-4.
TOLERANCE = 1e-3


def table(model_name: str, wrong: list[str]) -> Table:
    title = f"COBRApy on {model_name}"
    header = ["analysis", "LPs", "lpsolve s", "GLPK s", "our time to its", "largest difference"]
    if not find_spec("cobra"):
        return Table(title, 'COBRApy is missing: run pip install ".[cobra]".', header, [])
    import cobra

    from lpsolve.interfaces import optlang

    model = cobra.io.read_sbml_model(str(files("cobra") / "data" / f"{model_name}.xml.gz"))
    rows = []
    for name, analysis in ("flux variability", _variability), ("gene deletions", _deletions):
        announce(f"flux {name}")
        (our_time, ours), (its_time, theirs) = (
            best_of_three(_run, analysis, model, solver) for solver in (optlang, "glpk")
        )
        difference = np.max(abs(ours - theirs) / (1 + abs(theirs)))
        if not difference <= TOLERANCE:
            wrong.append(f"{name}: lpsolve and GLPK differ by {difference:.1e}")
        times = [f"{our_time:.3g}", f"{its_time:.3g}", f"{our_time / its_time:.2f}"]
        rows.append([name, f"{ours.size:,}", *times, f"{difference:.0e}"])
    return Table(title, f"One process, from a model not yet solved. {METHOD}", header, rows)


def _run(analysis: Any, original: Any, solver: Any) -> Any:
    model = original.copy()
    model.solver = solver
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        return timed(lambda: analysis(model))


def _variability(model: Any) -> Any:
    from cobra.flux_analysis import flux_variability_analysis

    return flux_variability_analysis(model, processes=1).to_numpy()


def _deletions(model: Any) -> Any:
    """Growth by gene, and -1 where the model turns infeasible."""
    from cobra.flux_analysis import single_gene_deletion

    found = single_gene_deletion(model, processes=1)
    return found.set_index(found.ids.map(min)).sort_index().growth.fillna(-1).to_numpy()
