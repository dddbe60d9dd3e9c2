from lpsolve.simplex.tableau cimport Tableau
