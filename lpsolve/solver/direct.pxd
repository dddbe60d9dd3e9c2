from lpsolve.simplex.parameters cimport MIN_WORK_BETWEEN_LOOKS
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.warm_start cimport WarmStart
