from lpsolve.presolve.moves cimport substitute_slack
from lpsolve.presolve.rule cimport ColumnRule
from lpsolve.presolve.parameters cimport ABSOLUTE_VALUE_MAX_SLOPE_RATIO, HUGE, INF, STRICT_ROUNDING
