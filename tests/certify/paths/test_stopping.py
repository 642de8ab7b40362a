"""The time limit and Ctrl-C reach every part of a search for paths, libraries included."""

import signal
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

import certify
from certify._problems import cpsat, graphs
from certify._problems.paths import grids
from certify_checkers.instance import read_instance
from certify_solvers import clock, deadline
from certify_solvers.graph import from_model
from certify_solvers.two_paths import embedding


@pytest.fixture
def plain_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "planarity.full.graph", None)


@pytest.fixture
def ticking(monkeypatch):
    """A clock on which each look at the deadline takes a second, and the next look is far off."""
    clock.poll(10**9)
    monkeypatch.setattr(deadline, "monotonic", count().__next__)


def test_the_limit_stops_networkx_in_the_middle_of_its_test(plain_install, ticking):
    g = from_model(read_instance(grids.corners(40, 40)).graph)
    with pytest.raises(certify.TimeLimitError) as caught, deadline.within(0.5):
        embedding.embed(g)
    assert "lr_planarity" in [entry.name for entry in caught.traceback]


def test_the_limit_covers_the_test_of_a_named_algorithms_class(ticking):
    side = 100  # a grid, which is not 3-connected at its corners, rolled into a tube, which is
    tube = graphs.grid(side, side) + [[v, v + side - 1] for v in range(0, side * side, side)]
    data = {**grids.corners(side, side), "edges": tube}
    with pytest.raises(certify.TimeLimitError) as caught:
        certify.solve(data, "perl-shiloach-planar", time_limit=0.5)
    assert "objection" in [entry.name for entry in caught.traceback]


def test_the_limit_stops_the_search_among_pairs_of_vertices(ticking):
    thick = [[0, 2], [1, 2], [2, 3], [4, 5], [5, 6], [5, 7]] * 150
    data = grids.instance(8, [*thick, [3, 4]], [[0, 6], [1, 7]], directed=True)
    with pytest.raises(certify.TimeLimitError):
        certify.solve(data, "perl-shiloach-dag", time_limit=0.5)


def test_threads_solve_side_by_side_each_with_its_limit(plain_install):
    def solve(limit):
        return certify.solve(grids.corners(5, 5), time_limit=limit).feasible

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(solve, [None, 600, 900])) == [False] * 3


def test_ctrl_c_stops_a_solver_that_python_cannot_interrupt():
    stopped = threading.Event()

    def solve():
        signal.raise_signal(signal.SIGINT)
        stopped.wait(60)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            cpsat.interruptibly(solve, stopped.set)
    finally:
        signal.signal(signal.SIGINT, before)
    assert stopped.is_set()


def test_the_want_of_planarity_is_mentioned_once_when_it_has_cost_a_second(plain_install):
    def warnings_after(seconds):
        embedding._LOSS.seconds = seconds
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            for _ in range(3):
                certify.solve(grids.corners(5, 5))
        return [str(warning.message) for warning in caught]

    assert warnings_after(-60.0) == []
    (message,) = warnings_after(1.25)
    assert "`pip install planarity`" in message
