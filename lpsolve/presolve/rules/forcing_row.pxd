from lpsolve.presolve.moves cimport is_violation
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.tolerances cimport INF, ROUNDING, TIE
