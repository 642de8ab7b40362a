"""The maximum flow that the other solvers call."""

from typing import Final

from certify_solvers.flow import augmenting_paths, blocking_flows, guided_paths, pseudoflow
from certify_solvers.flow.network import Flow

_TRIFLE: Final = 200  # arcs scanned
_FEW: Final = 32  # arcs at the sources, or at the targets


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full.

    Searching from both ends wins if they are close, so it goes first, on a budget. If they are
    far apart, one search of the whole graph guides many paths at once, which often leaves
    little or nothing. Otherwise an algorithm takes over whose time does not grow with the value.
    It starts at once if both ends have many arcs with capacities, and so need many paths.
    """
    g = flow.g
    one_search = g.n + 2 * g.m
    arcs = min([sum([g.degree(v) for v in ends]) for ends in (flow.sources, flow.targets)])
    if not flow.is_unit and min(arcs, flow.limit) > _FEW:
        pseudoflow.maximize(flow)
    elif augmenting_paths.maximize(flow, budget=_TRIFLE + one_search // 8):
        return
    elif flow.is_unit:
        guided_paths.improve(flow, budget=one_search // 8)
        if not flow.is_finished():
            blocking_flows.maximize(flow)
    else:
        blocking_flows.phase(flow, budget=one_search // 8)
        if not augmenting_paths.maximize(flow, budget=one_search // 4):
            is_far_along = flow.limit < 16 * flow.value
            pseudoflow.maximize(flow, is_guided=is_far_along)
