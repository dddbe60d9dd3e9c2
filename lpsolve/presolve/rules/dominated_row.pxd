from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport INF, ROUNDING, STRICT_TIE
