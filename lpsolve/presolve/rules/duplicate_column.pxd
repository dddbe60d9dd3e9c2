from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.presolve.parallel cimport Parallels
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport HUGE, INF, STRICT_ROUNDING, STRICT_TIE
