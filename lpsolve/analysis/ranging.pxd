from lpsolve.runtime.arrays cimport Floats
from lpsolve.simplex.ratios cimport RatioTest
from lpsolve.simplex.tableau cimport Tableau

cdef double ENDLESS
