from lpsolve.runtime.arrays cimport Ints
from lpsolve.presolve.moves cimport make_tight, substitute
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.tolerances cimport HUGE
