"""Two of the pairs have no disjoint paths even without the rest, as a `drawing` shows."""

from certify_checkers.errors import Rejected
from certify_checkers.paths import drawing
from certify_checkers.paths.question import Paths
from certify_checkers.witness import fields, ids


def check(instance: Paths, given: object) -> tuple[int, int]:
    """Return the two pairs' numbers, or raise `Rejected`."""
    two = fields(given, "the witness about two pairs", ("pairs", "drawing"))
    i, j = ids(two["pairs"], len(instance.pairs), "the list of two pairs", 2)
    if i == j:
        raise Rejected("the two pairs are the same")
    has_stages = isinstance(two["drawing"], dict) and "stages" in two["drawing"]
    drawing.check(instance.only(i, j, keep_directions=has_stages), two["drawing"])
    return i, j
