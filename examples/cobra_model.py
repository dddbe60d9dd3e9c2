"""Growth and flux variability of E. coli's core metabolism, in COBRApy."""

from importlib.resources import files

import cobra
from cobra.flux_analysis import flux_variability_analysis

import lpsolve.interfaces.optlang

lpsolve.interfaces.optlang.register()

model = cobra.io.read_sbml_model(str(files("cobra") / "data" / "textbook.xml.gz"))
model.solver = "lpsolve"

print(f"growth: {model.slim_optimize():.4f} per hour")
ranges = flux_variability_analysis(model, fraction_of_optimum=0.95, processes=1)
print("the exchanges that can vary at 95% of that:")
exchanges = ranges.filter(like="EX_", axis="index")
print(exchanges[exchanges.maximum - exchanges.minimum > 1e-6].round(3))
