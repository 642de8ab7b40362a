"""A `pendant-pair` instance, which has no keys of its own."""

from dataclasses import dataclass

from certify_checkers.model import Instance


@dataclass(frozen=True)
class PendantPair(Instance):
    """Any two vertices with as many disjoint paths as the smaller of their degrees."""

    problem = "pendant-pair"
    usual_disjoint = "vertex"
    directions = (False,)
    needs_two_vertices = True


QUESTION = PendantPair
