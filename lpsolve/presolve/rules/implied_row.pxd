from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport HUGE, INF, STRICT_TIE
