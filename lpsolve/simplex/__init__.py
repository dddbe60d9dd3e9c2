"""The primal and the dual simplex method, crossover, and solving again from an earlier basis.

Read `form.py` (the scaled LP) and `tableau.py` (a basis and its pivots) first. The tableau builds
on `basic_solution.py`, `factored_basis.py` and `work.py`. `primal.py` and `dual.py` are the two
methods, `method.py` is what they share, and `driver.py` lets them take turns. The solver comes in
through `crossover.py`, `warm_start.py` and, for exact answers, `rational.py`. The tuned numbers
are in `parameters.py`.
"""
