from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport MAX_TOLERANCE_SCALE, ROUNDING
