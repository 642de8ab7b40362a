"""What a solver of `pendant-pair` may be asked."""

from certify._testing.scope import Testing

TESTING = Testing(disjoint=("edge", "vertex"))
