from lpsolve.presolve.moves cimport is_violation
from lpsolve.presolve.rule cimport RowRule
