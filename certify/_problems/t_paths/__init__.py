"""No rows yet."""

from certify._problems.row import Problem

ROWS: tuple[Problem, ...] = ()
