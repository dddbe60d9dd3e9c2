from lpsolve.simplex.dual cimport DualSimplex
from lpsolve.simplex.method cimport Method
from lpsolve.simplex.opening cimport first_method
from lpsolve.simplex.primal cimport PrimalSimplex
from lpsolve.simplex.tableau cimport Tableau
from lpsolve.simplex.way_back cimport WayBack
