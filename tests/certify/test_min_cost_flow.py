"""The `min-cost-flow` row, and what users see of it."""

import json
import math
from fractions import Fraction
from random import Random

import networkx
import pytest

import certify
from certify._problems import PROBLEMS, graphs
from certify._problems.min_cost_flow import generators
from certify._problems.row import Mismatch
from certify_checkers.instance import read_instance

ROW = PROBLEMS["min-cost-flow"]
DIMACS = "p min 3 3\nn 1 4\nn 3 -4\na 1 2 0 3 1\na 2 3 0 3 -1\na 1 3 2 9 5\n"


def roads():
    g = networkx.DiGraph()
    g.add_nodes_from([("mill", {"tons": 4}), "depot", ("shop", {"tons": -4})])
    g.add_edge("mill", "depot", price=1, trucks=3)
    g.add_edge("depot", "shop", price=0.5, trucks=3)
    g.add_edge("mill", "shop", price=5)
    return g


@pytest.mark.parametrize("family", ROW.families)
def test_each_family_agrees_with_the_oracle_and_resists_forgery(family):
    rng = Random(family)
    for _ in range(25):
        case = ROW.families[family](rng)
        instance, result = read_instance(case.instance), certify.solve(case.instance)
        known = ROW.oracle(instance, 10)
        assert known is not None or family == "huge numbers"
        assert all(answer == result.answer for answer in (known, case.answer) if answer)
        for _, forged in ROW.forge(result.certificate, rng):
            with pytest.raises(certify.Rejected):
                certify.check(forged)
        for cross_check in ROW.cross_checks.values():
            cross_check(instance, (result.answer, {}))


def test_small_instances_have_every_outcome_and_agree_with_shortest_paths():
    outcomes = set()
    for data in ROW.every_small():
        result = certify.solve(data)
        ROW.cross_checks["successive shortest paths"](read_instance(data), (result.answer, {}))
        outcomes.add((result.feasible, result.cost == -math.inf))
    assert outcomes == {(True, True), (True, False), (False, False)}


@pytest.mark.parametrize("name", ROW.cross_checks)
def test_each_cross_check_notices_a_wrong_cost(name):
    instance = read_instance(generators.instance([1, -1], [(0, 1, 0, 1, 2)]))
    with pytest.raises(Mismatch, match=r"'cost': 3.*, but .*'cost': 2"):
        ROW.cross_checks[name](instance, ({"feasible": True, "cost": 3}, {}))


def test_a_larger_instance_agrees_with_networkx():
    data, g = ROW.large(800, Random(0)), networkx.MultiDiGraph()
    g.add_nodes_from((v, {"demand": -x}) for v, x in enumerate(data["supplies"]))
    for (u, v), most, cost in zip(data["edges"], data["capacities"], data["costs"], strict=True):
        g.add_edge(u, v, capacity=most, weight=cost)
    assert certify.solve(data).cost == networkx.min_cost_flow_cost(g)


@pytest.mark.parametrize("algorithm", [a.name for a in ROW.algorithms])
@pytest.mark.parametrize("bits", [28, 45, 52, 57, 59, 61, 62, 63, 64, 200, 3000])
def test_costs_and_amounts_are_exact_on_both_sides_of_64_bits(bits, algorithm):
    rng = Random(bits)
    long = [rng.choice((0, 1, 2**bits)) + rng.randrange(3) for _ in range(9)]
    for amounts, costs in ((range(5), long), (long, range(5)), (long, long)):
        for _ in range(4):
            data, known = generators.FAMILIES["planted"](rng, amounts, costs)
            assert certify.solve(data, algorithm).answer == known


def test_no_flow_runs_in_a_circle_for_nothing():
    rng = Random(0)
    for _ in range(150):
        edges = graphs.multigraph(6, 20, rng)
        arcs = [(u, v, 0, rng.choice((1, 2, "inf")), rng.choice((0, 0, 0, 1))) for u, v in edges]
        flow = certify.solve(generators.instance([3, 1, 0, 0, -2, -2], arcs)).flow
        assert networkx.is_directed_acyclic_graph(networkx.DiGraph(list(flow or ())))


def test_the_flow_has_the_callers_names():
    result = certify.min_cost_flow(
        roads(), supply="tons", cost="price", capacity="trucks", default_capacity=math.inf
    )
    assert (result.feasible, result.cost, result.cycle) == (True, Fraction(19, 2), None)
    assert result.flow == {("mill", "depot"): 3, ("mill", "shop"): 1, ("depot", "shop"): 3}
    assert result.certificate["format"] == 2
    assert str(result).splitlines()[:3] == [
        "A flow of least cost 19/2 (9.5), on 3 edges",
        "  mill -> depot: 3 at 1",
        "  mill -> shop: 1 at 5",
    ]
    assert certify.min_cost_flow(roads(), supply="tons", cost="price").cost == 6


def test_infeasible_names_the_set_that_is_stuck():
    result = certify.min_cost_flow(
        roads(), supply="tons", cost="price", capacity="trucks", default_capacity=0
    )
    assert (result.feasible, result.cost, result.flow) == (False, None, None)
    assert result.sides == ({"mill"}, {"depot", "shop"})
    assert str(result).splitlines()[1:3] == [
        "The set {mill} must send out 4.",
        "But only 3 can leave it, on 2 edges (mill -> depot, mill -> shop).",
    ]
    stuck = certify.min_cost_flow(certify.Graph(2, [(0, 1)], True), cost=[0], lower_bound=[2])
    assert str(stuck).splitlines()[1:3] == [
        "The set {1} must send out 2: its supply of 0, and 2 that lower bounds bring in.",
        "But no edge leaves it.",
    ]


def test_unbounded_names_the_cycle():
    g = roads()
    g.add_edge("shop", "depot", price=-1)
    result = certify.min_cost_flow(g, supply="tons", cost="price")
    assert result.cost == -math.inf
    assert sorted(result.cycle) == [("depot", "shop"), ("shop", "depot")]
    assert "each unit sent round it saves 1/2 (0.5)." in str(result)
    assert "Negative cycle" in result._repr_svg_()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"supply": None}, "no supply is given"),
        ({"cost": None}, "no cost is given"),
        ({"supply": {"mill": 1}}, "the supplies sum to 1, not to 0"),
        ({"supply": {"mil": 1}}, "supply: .*'mil'"),
        ({"cost": "trucks"}, "'mill', 'shop'.*trucks"),
        ({"cost": [1, math.inf, 1]}, "cost: 'inf' is not a finite number"),
        ({"capacity": "trucks"}, "default_capacity"),
        ({"lower_bound": [0, -1, 0]}, "lower_bound: -1 is negative"),
        ({"lower_bound": "trucks", "capacity": [2] * 3}, "'mill', 'depot'.* 3 .*capacity 2"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(certify.InputError, match=message):
        certify.min_cost_flow(roads(), **{"supply": "tons", "cost": "price", **arguments})


def test_a_dimacs_file_states_its_question(cli, tmp_path):
    (tmp_path / "a.min").write_text(DIMACS)
    code, out, _ = cli("min-cost-flow", tmp_path / "a.min", "--out", tmp_path / "a.json")
    assert (code, out.splitlines()[0]) == (0, "A flow of least cost 10, on 3 edges")
    assert "The file names the supply and cost and lower bound." in out
    assert cli("check", tmp_path / "a.json", "--graph", tmp_path / "a.min").code == 0


def test_a_table_takes_supplies_from_the_command_line(cli, tmp_path):
    (tmp_path / "a.csv").write_text("from,to,price\na,b,2\nb,c,-1\n")
    asked = "min-cost-flow", tmp_path / "a.csv", "--cost", "price", "--supply", "a=2.5"
    code, out, _ = cli(*asked, "--supply", "c=-2.5", "--directed", "--json")
    assert (code, json.loads(out)["answer"]) == (0, {"feasible": True, "cost": "5/2"})
    assert "needs a directed graph" in cli(*asked, "--supply", "c=-2.5").err
    assert "names 'a' twice" in cli(*asked, "--supply", "a=1").err
    assert "several VERTEX=AMOUNT, not 'c'" in cli(*asked, "--supply", "c").err
