"""How solvers of minimum-cost flow take supplies, or two ends and an amount, and answer."""

import math
from typing import Any

import certify
from certify._problems.menger.calling import COST, COST_ORDERS, LIMITS, ST_LAYOUTS
from certify._testing.calling import forms, parts, posing
from certify._testing.calling.dialect import (
    Dialect,
    Form,
    Inexpressible,
    Is,
    Posed,
    Reading,
    Style,
    Void,
)
from certify._testing.scope import Scope
from certify_checkers.model import Json

_TRIALS = [  # supplies, and edges as "tail head capacity cost"
    ([5, -5], "0 1 7 3"),
    ([0, -4, 4], "2 0 9 2, 0 1 5 4"),
    ([9, 0, 0, -9], "0 1 8 1, 0 2 13 2, 1 3 11 5, 2 3 6 3"),
    ([3, 4, -7], "0 2 5 6, 1 2 8 2"),
    ([-2, 8, -6, 0], "1 3 12 1, 3 2 7 6, 3 0 10 2"),
    ([-6, 0, 6], "2 1 9 1, 1 0 8 2, 2 0 3 7"),
    ([2, 0, 0, -2], "0 1 1 1, 1 2 1 1, 2 3 1 1, 0 2 1 5, 1 3 1 5"),
    ([0, -3, 3], "2 0 1 2, 0 1 5 4"),
]
_BUGS = "Index|Key|Type|Recursion|Attribute|Name|UnboundLocal|ZeroDivision|Overflow|Memory|Timeout"
_LAYOUTS = {"text": "{n} {m} / {listed}|EDGE|", "text-supplies-last": "{n} {m}|EDGE|{listed}"}
_TO_AMOUNT = {"text-amount": "{n} {m} {amount}|EDGE|"}


def _with_ends(instance: Json) -> Json:
    """A new source feeds each supplier, and each consumer feeds a new target."""
    if any(instance.get("lower_bounds") or ()):
        raise Inexpressible("it takes no lower bounds")
    n, supplies = instance["n"], [posing.machine(x) for x in instance["supplies"]]
    spokes = {(n, v) if x > 0 else (v, n + 1): abs(x) for v, x in enumerate(supplies) if x}
    return {
        "problem": "menger",
        "directed": True,
        "n": n + 2,
        "edges": instance["edges"] + [*map(list, spokes)],
        "capacities": instance["capacities"] + [*spokes.values()],
        "lengths": instance["costs"] + [0] * len(spokes),
        "source": n,
        "target": n + 1,
    }


def _pose(instance: Json, style: Style) -> Posed:
    m, supplies = len(instance["edges"]), [posing.machine(x) for x in instance["supplies"]]
    instance = instance | {"capacities": instance.get("capacities") or ["inf"] * m}
    if style.roles & {"source", "limit"}:
        recast = _with_ends(instance)
        q = posing.between_ends(recast, style, [recast.pop("lengths")])
        q.later = {"most": lambda: posing.machine(certify.solve(recast).answer["value"])}
        q.must_refuse = "limit" in style.roles
    else:
        columns = [instance["costs"], instance.get("lower_bounds") or [0] * m]
        q = posing.posed(instance, style, columns, needed=[v for v, x in enumerate(supplies) if x])
        q.lows, q.must_refuse = [edge[4] for edge in q.edges], True
    q.amount = q.limit = sum(x for x in supplies if x > 0)
    sends = (
        {q.s: q.amount, q.t: -q.amount}
        if q.s is not None
        else dict(zip(q.names, supplies, strict=True))
    )
    q.sends = {v: sends.get(v, 0) for v in q.vertices}
    if Is.WHOLE in style.marks and any(type(x) is float for x in supplies):
        raise Inexpressible("it takes only whole numbers")
    q.edges, q.prices = [(*e, 0)[:5] for e in q.edges], [edge[3] for edge in q.edges]
    q.listed = " ".join(map(str, q.sends.values()))
    q.lines = "\n".join(f"n {v} {x}" for v, x in q.sends.items() if x)
    return q


def _pose_without_bounds(instance: Json, style: Style) -> Posed:
    q = _pose(instance, style)
    q.edges = [edge[:4] for edge in q.edges]
    return q


def check_refusal(found: Any, q: Posed) -> None:
    """None, False, -1, an infinity or a word, where a cost would be."""
    members = list(found.values()) if isinstance(found, dict) else found
    members = members if isinstance(members, (list, tuple)) else [members]
    if members and all(isinstance(row, list) for row in members):
        members = members[0]
    for x in members or [None]:
        if isinstance(x, str):
            if any(word in x.lower() for word in ("no", "infeas", "imposs", "unbounded", "false")):
                return
        elif (
            x is None
            or x is False
            or (isinstance(x, (int, float)) and (x == -1 or not abs(x) < 10**9))
        ):
            return
    raise AssertionError("it does not say that there is no least cost")


def _expect(q: Posed, answer: Json) -> Void | None:
    q.feasible, cost = answer["feasible"], posing.machine(answer.get("cost", "inf"))
    if math.isfinite(cost):
        q.cost, q.value = cost, q.amount
        return None
    if q.feasible and q.s is not None:
        raise Inexpressible("the cost has no lower bound")
    q.feasible, q.value = (None, None) if q.feasible else (False, q.most)
    truth = "the cost has no lower bound" if cost < 0 else "no flow meets the supplies"
    refusal = Reading("refusal", "refusal", "a refusal", "$", check_refusal, "amount")
    return Void(truth, f"(?!({_BUGS})Error)", refusal if q.must_refuse else None)


def _supplies() -> list[Form]:
    found = []
    for name, x, hint in (("supplies", "", "suppl|balance|^b"), ("demands", "-", "demand")):
        rows = [
            ("", "list", f"[{x}sends.get(v, 0) for v in range(size)]", Is.NUMBERED),
            ("-dict", "dict", f"{{v: {x}sends[v] for v in vertices}}", Is.KEYED),
            ("-in-order", "list", f"[{x}sends[v] for v in vertices]", Is.NUMBERED | Is.RARE),
        ]
        for suffix, kind, code, marks in rows:
            words, code = f"a {kind} of {name}", f"{name} = {code}"
            found.append(
                Form(name + suffix, "supplies", name, words, code, marks | Is.COMPLETE, hint)
            )
    return found


def _setter(name: str, sign: str) -> Form:
    loop = f"for v in vertices:\n    $(v, {sign}sends[v])"
    return Form(name, "supplies", "", f"each {name.removeprefix('set-')}", state=loop)


def dialect(scope: Scope) -> Dialect:
    """A solver between two ends gets a new source and target, unless there are lower bounds."""
    has_bounds = "lower-bounds" in scope.variants
    low = "low" if has_bounds else "0"
    bounded = {"-low-first": f"u, v, {low}, c, w", "-low-last": f"u, v, c, w, {low}"}
    row, orders = (
        ("u, v, c, w, low", bounded) if has_bounds else ("u, v, c, w", COST_ORDERS | bounded)
    )
    demands = "\nfor v in vertices:\n    G.nodes[v]['demand'] = -sends[v]"
    graph = (
        [*forms.SIZES, *forms.listed(row, orders)]
        if has_bounds
        else forms.with_costs(row, orders, demands)
    )
    texts = forms.texts({"dimacs": "p min {n} {m} / {lines}|a EDGE|"}, [bounded["-low-first"]])
    texts += forms.texts(_LAYOUTS, list(orders.values())[:3])
    if not has_bounds:
        layouts = {
            f"{name}-ends": x for name, x in ST_LAYOUTS.items() if "{s}" in x and name != "dimacs"
        }
        texts += forms.texts(layouts | _TO_AMOUNT, [row])
    trials = [posing.trial(edges, ("capacities", "costs"), supplies=b) for b, edges in _TRIALS]
    return Dialect(
        _pose if has_bounds else _pose_without_bounds,
        _expect,
        forms=[*graph, *_supplies(), *forms.ENDS, Form("amount", "limit", "amount")],
        graphs=forms.GRAPHS_WITH_COSTS,
        edges=list(orders.values()),
        readings=[
            COST,
            Reading("value", "value", "the amount"),
            Reading("feasible", "feasible", "whether there is a flow", is_plain=True),
            *(reading._replace(needs="cost") for reading in parts.FLOWS),
        ],
        easy=trials[:-2],
        hard=trials[-2:],
        methods=".*(mincost|minimumcost|mcmf|mcf|simplex).* solve|run|calc|flow"
        " .*(flow|short|cycle).*",
        glue="n, edges, supplies",
        questions=("supplies", "source target limit", "source target", ""),
        roles={
            "supplies": "[bd]s?|.*(suppl|demand|balance|excess|inventory|divergence).*",
            **LIMITS,
        },
        columns=row,
        texts=texts,
        setters={
            "(set|add)(node|vertex)?(supply|balance|excess)": _setter("set-supply", ""),
            "(set|add)(node|vertex)?demand": _setter("set-demand", "-"),
        },
    )
