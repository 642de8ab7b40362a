"""The benchmark's jobs for `min-cost-flow`."""

from operator import attrgetter

import certify
from certify._bench.races import Race, against
from certify._problems.menger.peers import LEAST_COST
from certify._problems.min_cost_flow import generators
from certify_checkers.model import Json


def _ours(graph: certify.Graph, instance: Json) -> certify.Result:
    return certify.min_cost_flow(graph, supply=instance["supplies"], cost=instance["costs"])


_RUN = against(LEAST_COST, generators.large, _ours, attrgetter("cost"))
RACES = (Race("min-cost-flow", "NETGEN-like", 40_000, 3, _RUN),)
