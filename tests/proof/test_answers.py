"""A wrong specification proves the wrong thing. So true answers must pass, and false ones fail."""

import json
import subprocess
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from certify._core.proved import objections
from certify._problems import PROBLEMS, choose, compatible
from certify._problems.forgeries import FALSE_ANSWER, edited
from certify_checkers.certificate import check, check_answer
from certify_checkers.errors import InputError, Rejected
from certify_checkers.exact import to_json
from certify_checkers.instance import read_instance

STORED = sorted((Path(__file__).parents[1] / "stored").glob("certificates*.jsonl"))
UNPROVED = "the witness does not prove the answer"
every_problem = pytest.mark.parametrize("problem", PROBLEMS)


def proved_among(program, certificates):
    verdicts = zip(certificates, objections(program, certificates), strict=True)
    return [certificate for certificate, objection in verdicts if objection is None]


def unproved_among(program, certificates):
    verdicts = zip(certificates, objections(program, certificates), strict=True)
    return [(objection, certificate) for certificate, objection in verdicts if objection]


def solved(data):
    instance = read_instance(data)
    answer, witness = choose(instance, None).solve(instance)
    check_answer(instance, answer, witness)
    return {"format": 2, "instance": data, "answer": answer, "witness": witness}


def is_accepted(certificate):
    try:
        return bool(check(certificate))
    except (InputError, Rejected):
        return False


def is_true(certificate):
    """By the solvers, and by the Python checker's word on their answer."""
    instance = read_instance(certificate["instance"])
    pinned = PROBLEMS[instance.problem].pinned
    if pinned:
        instance = pinned(instance, certificate["witness"])
    return compatible(certificate["answer"], choose(instance, None).solve(instance)[0])


@every_problem
def test_every_genuine_certificate_is_proved(program, genuine, problem):
    assert len(genuine[problem]) > 30
    assert unproved_among(program, genuine[problem]) == []


def test_the_genuine_certificates_have_every_kind_of_witness(genuine):
    def keys(problem):
        return {key for certificate in genuine[problem] for key in certificate["witness"]}

    assert keys("menger") == {"paths", "flow", "cut", "potentials"}
    assert keys("paths") == {"paths", "cut", "drawing", "two", "lengths", "refutation"}
    assert keys("t-paths") == {"paths", "regions", "removed"}
    assert keys("min-cost-flow") == {"flow", "potentials", "cycle", "cut"}
    assert keys("connectivity") > {"sweep", "reverse_sweep", "fans", "reverse_fans", "merges"}


@pytest.mark.parametrize("file", STORED, ids=lambda file: file.name)
def test_every_stored_certificate_is_proved(program, file):
    certificates = [json.loads(line) for line in file.read_text().splitlines()]
    assert unproved_among(program, certificates) == []


@every_problem
def test_no_forgery_with_a_false_answer_is_proved(program, genuine, problem):
    rng, forge = Random(0), PROBLEMS[problem].forge
    forgeries = [pair for one in rng.sample(genuine[problem], 30) for pair in forge(one, rng)]
    false = [forged for kind, forged in forgeries if kind == FALSE_ANSWER]
    assert false
    assert proved_among(program, false) == []
    others = [forged for kind, forged in forgeries if kind != FALSE_ANSWER]
    assert all(map(is_true, proved_among(program, others)))


def altered(instance, rng):
    """The instance with one flag, vertex or number changed. It may no longer be valid."""
    key = rng.choice(sorted(instance.keys() - {"problem", "n"} | {"directed", "disjoint"}))
    if key == "disjoint":
        return edited(instance, key, rng.choice(["edge", "vertex"]))
    route, value = [key], instance.get(key, False)
    while isinstance(value, list) and value:
        route.append(rng.randrange(len(value)))
        value = value[route[-1]]
    if isinstance(value, bool):
        return edited(instance, *route, not value)
    choices = [rng.randrange(instance["n"] + 1)] * 4 + [0, "1/2", "inf", -1]
    return edited(instance, *route, rng.choice(choices))


@every_problem
def test_a_witness_moved_to_another_instance_proves_only_the_truth(program, genuine, problem):
    rng = Random(1)
    small = [one for one in genuine[problem] if len(one["instance"]["edges"]) < 40]
    moved = [
        edited(one, "instance", changed)
        for one in rng.choices(small, k=600)
        if (changed := altered(one["instance"], rng)) != one["instance"]
    ]
    proved = proved_among(program, moved)
    assert 0 < len(proved) < len(moved)
    assert [certificate for certificate in proved if not is_true(certificate)] == []
    assert unproved_among(program, list(filter(is_accepted, moved))) == []


TRIANGLE = {"n": 3, "edges": [[0, 1], [1, 2], [0, 2]]}
ENDS = {"problem": "menger", "source": 0, "target": 2}


@pytest.mark.parametrize(
    "unit",
    [Fraction(1, 3), 2**64 + 1, 10**400 + 7, Fraction(7, 10**60 + 1)],
    ids=["thirds", "65 bits", "400 digits", "tiny"],
)
@pytest.mark.parametrize(
    "question",
    [
        ENDS,
        {"problem": "connectivity"},
        {"problem": "multiflow", "terminals": [0, 1, 2], "fractional": True},
    ],
    ids=lambda question: question["problem"],
)
def test_numbers_are_exact(program, question, unit):
    right = solved({**TRIANGLE, **question, "capacities": [to_json(x * unit) for x in (2, 3, 4)]})
    value, hair = Fraction(right["answer"]["value"]), Fraction(1, 10**70)
    wrong = [edited(right, "answer", "value", to_json(value + x)) for x in (hair, -hair)]
    assert objections(program, [right, *wrong]) == [None, UNPROVED, UNPROVED]


@pytest.mark.parametrize(
    ("question", "key"),
    [(ENDS, "value"), ({"problem": "connectivity"}, "value"), ({"problem": "cut-tree"}, "weights")],
)
def test_infinity_is_more_than_any_number(program, question, key):
    right = solved({**TRIANGLE, **question, "capacities": ["inf", "inf", 1]})
    assert right["answer"][key] in ("inf", ["inf", "inf"])
    wrong = edited(right, "instance", "capacities", 0, 10**40)
    assert objections(program, [right, wrong]) == [None, UNPROVED]


def test_a_flow_may_run_from_one_source_into_another(program):
    instance = {**TRIANGLE, **ENDS, "source": [0, 1], "capacities": [5, 1, 2]}
    witness = {"flow": {"edges": [0, 1, 2], "amounts": [4, 1, 2]}, "cut": {"side": [0, 1]}}
    certificate = {"format": 1, "instance": instance, "answer": {"value": 3}, "witness": witness}
    assert objections(program, [certificate]) == [None]


def test_bounds_must_be_within_a_factor_of_two(program):
    right = solved({**TRIANGLE, "problem": "connectivity", "approximate": True})
    assert objections(program, [right, edited(right, "answer", "at_most", 5)]) == [None, UNPROVED]


def test_an_answer_without_a_witness_is_not_proved(program):
    uncertified = edited(solved({**TRIANGLE, **ENDS}), "witness", None)
    assert objections(program, [uncertified]) == ["there is no witness: the answer is uncertified"]


LONG = 8000
LINE = {"n": LONG, "edges": [[v, v + 1] for v in range(LONG - 1)]}
STAR = {"n": LONG, "edges": [[0, v] for v in range(1, LONG)]}
LEAVES = list(range(1, LONG))


@pytest.mark.parametrize(
    "instance",
    [
        {**LINE, **ENDS, "target": LONG - 1, "disjoint": "vertex", "shortest": True},
        {**STAR, **ENDS, "target": LEAVES, "capacities": LEAVES},
        {**LINE, "problem": "paths", "pairs": [[0, LONG - 1]], "groups": [list(range(LONG - 1))]},
        {**STAR, "problem": "t-paths", "terminals": LEAVES},
        {**LINE, "problem": "connectivity"},
        {**STAR, "problem": "connectivity", "disjoint": "vertex"},
        {**LINE, "problem": "matching"},
        PROBLEMS["paths"].large(LONG, Random(0)),
    ],
    ids=lambda instance: instance["problem"],
)
def test_long_lists_need_no_deep_stack(program, instance):
    """The stack is made small, so that a small instance shows what a huge one would."""
    command = ["sh", "-c", 'ulimit -s 100 && exec "$0" -', program]
    done = subprocess.run(command, input=json.dumps(solved(instance)).encode(), capture_output=True)
    assert done.stdout == b"proved (line 1)\n"
