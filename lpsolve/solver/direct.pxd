from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.warm_start cimport WarmStart
