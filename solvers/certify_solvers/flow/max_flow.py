"""The maximum flow that the other solvers call."""

from typing import Final

from certify_solvers.flow import augmenting_paths, blocking_flows, guided_paths, push_relabel
from certify_solvers.flow.network import Flow

_TRIFLE: Final = 200  # arcs scanned


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full.

    Searching from both ends wins if they are close, so it goes first, on a budget. If they are
    far apart, one search of the whole graph guides many paths at once, which often leaves
    little or nothing. Otherwise an algorithm takes over whose time does not grow with the value.
    """
    one_search = flow.g.n + 2 * flow.g.m
    if augmenting_paths.maximize(flow, budget=_TRIFLE + one_search // 8):
        return
    if flow.is_unit:
        guided_paths.improve(flow, budget=one_search // 8)
        if not flow.is_finished():
            blocking_flows.maximize(flow)
    else:
        blocking_flows.phase(flow)
        if not augmenting_paths.maximize(flow, budget=one_search // 4):
            push_relabel.maximize(flow)
