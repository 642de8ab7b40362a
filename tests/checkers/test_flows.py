from fractions import Fraction

import pytest

from certify_checkers.flows import net_outflow
from certify_checkers.model import Graph
from certify_checkers.tally import Tally


@pytest.mark.parametrize("unit", [2, 3])
def test_what_leaves_a_vertex_is_a_fraction_again(unit):
    flow = {"edges": [0, 1], "amounts": [1, f"1/{unit}"]}
    sent = net_outflow(Graph(3, [0, 1], [1, 2]), flow, "x", Tally(3))
    assert sent == [(0, 1), (1, Fraction(1 - unit, unit)), (2, Fraction(-1, unit))]
