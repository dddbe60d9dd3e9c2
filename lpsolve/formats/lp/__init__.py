"""LP files: CPLEX's format, and that of the program lp_solve."""
