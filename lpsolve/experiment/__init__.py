"""The paper's experiment: what presolve removes from a set of LPs, and whether it pays.

experiment = run(from_folder("models"), "results")
write_report(experiment, "results")
"""

from lpsolve.experiment.datasets import from_folder
from lpsolve.experiment.records import Experiment, Settings
from lpsolve.experiment.report import write_report
from lpsolve.experiment.runner import run
from lpsolve.experiment.store import load

__all__ = ["Experiment", "Settings", "from_folder", "load", "run", "write_report"]
