from lpsolve.presolve.moves cimport force_row, is_violation
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport INF, ROUNDING, STRICT_TIE
