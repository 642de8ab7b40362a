"""What a solver of `cut-tree` may be asked."""

from certify._problems.connectivity.testing import TESTING as CONNECTIVITY
from certify._testing.scope import Testing

TESTING = Testing(
    words={"cut-tree": {"capacities": True}},
    variants=("rational", "infinite"),
    objection=CONNECTIVITY.objection,
)
