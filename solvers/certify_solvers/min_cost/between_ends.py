"""A maximum flow of least length between two sets of ends, as `menger` asks with `shortest`."""

from collections.abc import Callable
from typing import Final

from librt.vecs import append, vec
from mypy_extensions import i32, i64

from certify_solvers.flow import max_flow, shortest_paths
from certify_solvers.flow.network import SOURCE, TARGET, Flow
from certify_solvers.min_cost import least_cost
from certify_solvers.min_cost.network import Network, Optimum

_FEW: Final = 16  # augmenting paths


def maximize(flow: Flow, lengths: list[int]) -> list[int]:
    """Raise a zero flow, and return the potentials: path by path if few paths will do."""
    goal = flow.limit if flow.limit <= _FEW else _maximum(flow)
    potential: list[int] = [0] * flow.g.n
    paths = 0
    while flow.value < goal and shortest_paths.augment(flow, lengths, potential):
        paths += 1
        if flow.value * _FEW < goal * (paths - 1):  # at this rate it would take too many
            return _send(flow, lengths, goal, least_cost.optimize)
    return potential


def by_simplex(flow: Flow, lengths: list[int]) -> list[int]:
    """The same as one least-cost flow, however few the paths."""
    return _send(flow, lengths, _maximum(flow), least_cost.optimize)


def by_scaling(flow: Flow, lengths: list[int]) -> list[int]:
    """The same, with cost scaling from the start."""
    return _send(flow, lengths, _maximum(flow), least_cost.by_scaling)


def _maximum(flow: Flow) -> int:
    trial = Flow(flow.g, flow.sources, flow.targets, flow.capacities or None, flow.limit)
    max_flow.maximize(trial)
    return trial.value


def _send(
    flow: Flow, lengths: list[int], value: int, optimize: Callable[[Network], Optimum]
) -> list[int]:
    """Supply `value` at a new vertex before the sources, and demand it at one after the targets.

    No flow may enter a source or leave a target. Potentials that lie between those of the two new
    vertices suit the arcs that are closed for this, too.
    """
    g = flow.g
    copies = 1 if g.directed else 2
    tail, head = vec[i32](g.tail), vec[i32](g.head)
    for e in range(0 if g.directed else g.m):
        tail, head = append(tail, g.head[e]), append(head, g.tail[e])
    for s in flow.sources:
        tail, head = append(tail, i32(g.n)), append(head, i32(s))
    for t in flow.targets:
        tail, head = append(tail, i32(t)), append(head, i32(g.n + 1))
    ends = len(flow.sources) + len(flow.targets)
    capacity = (flow.capacities or [1] * g.m) * copies + [value + 1] * ends
    for e in range(len(tail) - ends):
        if flow.role[i64(head[e])] == SOURCE or flow.role[i64(tail[e])] == TARGET:
            capacity[e] = 0
    supply = [0] * g.n + [value, -value]
    network = Network(tail, head, capacity, lengths * copies + [0] * ends, supply)
    amount, potential = optimize(network)
    for e in range(g.m):
        net = amount[e] if g.directed else amount[e] - amount[g.m + e]
        change = 0 if g.tail[e] == g.head[e] else net - flow.amount[e]
        if change != 0:
            flow.push(2 * e + i64(change < 0), abs(change))
    flow.value = value
    lowest = potential[g.n]
    rise = max(0, potential[g.n + 1] - lowest)
    return [max(0, min(potential[v] - lowest, rise)) for v in range(g.n)]
