"""The maximum flow that the other solvers call."""

from solvers import augmenting_paths, blocking_flows, push_relabel
from solvers.flow import Flow


def maximize(flow: Flow) -> None:
    """Raise the flow until it is maximum or full.

    Searching from both ends wins when there are few paths, so it goes first. After the work of
    a few whole searches it hands over to an algorithm whose time does not grow with the value.
    """
    if augmenting_paths.maximize(flow, budget=6 * (flow.g.n + flow.g.m)):
        return
    if flow.is_unit:
        blocking_flows.maximize(flow)
    else:
        push_relabel.maximize(flow)
