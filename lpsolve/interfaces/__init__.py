"""lpsolve behind the calls of SciPy, CVXPY and PuLP. Each module needs only its own package."""
