from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.tolerances cimport INF, ROUNDING, TIE
