from lpsolve.runtime.arrays cimport Ints
from lpsolve.presolve.moves cimport is_violation
from lpsolve.presolve.parallel cimport Parallels
from lpsolve.presolve.rule cimport RowRule
from lpsolve.presolve.parameters cimport MAX_TOLERANCE_SCALE, STRICT_TIE
