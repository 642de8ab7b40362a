"""The maximum flow that the other solvers call."""

from solvers import augmenting_paths, blocking_flows, push_relabel
from solvers.flow import Flow


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full.

    Searching from both ends wins when there are few paths, so it goes first. After O(n + m)
    work it hands over to an algorithm whose time does not grow with the value. It does so sooner
    under capacities, which are seldom filled by a few paths.
    """
    one_search = flow.g.n + 2 * flow.g.m
    if augmenting_paths.maximize(flow, budget=3 * one_search if flow.is_unit else one_search // 2):
        return
    if flow.is_unit:
        blocking_flows.maximize(flow)
    else:
        push_relabel.maximize(flow)
