from lpsolve.runtime.arrays cimport Floats, Ints
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.tolerances cimport HUGE, INF, TIE
