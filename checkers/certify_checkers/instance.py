"""Validation: from an instance as JSON to the data model, or else an `InputError`."""

from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.exact import INPUT_LIMIT
from certify_checkers.keys import listed, read_graph
from certify_checkers.model import Graph, Instance, Json
from certify_checkers.problems import QUESTIONS

_COMMON = ("problem", "n", "edges", "directed", "disjoint", "capacities", "lengths")
_FOR_PEOPLE = ("name", "labels")


def read_instance(data: object) -> Instance:
    """Validate a whole instance."""
    if not isinstance(data, dict):
        raise InputError(f"an instance must be a JSON object, not {show(data)}")
    _check_keys(data)
    graph = read_graph(data)
    if data.get("name") is not None and not isinstance(data["name"], str):
        raise InputError(f"name must be a string, not {show(data['name'])}")
    if data.get("labels") is not None:
        labels = listed(data["labels"], "labels")
        if len(labels) != graph.n:
            raise InputError(f"labels has {len(labels)} entries for {graph.n} vertices")
        for v, label in enumerate(labels):
            if not (isinstance(label, str) or (type(label) is int and abs(label) <= INPUT_LIMIT)):
                raise InputError(f"labels[{v}] must be a string or an integer, not {show(label)}")
    return read_question(graph, data)


def read_question(graph: Graph, data: Json) -> Instance:
    """Validate the keys of an instance that ask something about a validated graph."""
    problem, question = data["problem"], QUESTIONS[data["problem"]]
    disjoint = data.get("disjoint", question.usual_disjoint)
    if disjoint not in ("edge", "vertex"):
        raise InputError(f"disjoint must be 'edge' or 'vertex', not {show(disjoint)}")
    if graph.capacities is not None and not takes_capacities(problem, disjoint):
        hint = f"; ask for {question.weighted_instead} instead" if question.weighted_instead else ""
        raise InputError(f"capacities do not apply to {disjoint}-disjoint {problem}{hint}")
    if graph.directed not in question.directions:
        needed, given = ("an un", "") if graph.directed else ("a ", "un")
        raise InputError(f"{problem} needs {needed}directed graph, but this one is {given}directed")
    if graph.n < 2 and question.needs_two_vertices:
        raise InputError(f"{problem} needs at least two vertices, but the graph has {graph.n}")
    return question.read(graph, disjoint, data)


def takes_capacities(problem: str, disjoint: str) -> bool:
    """Whether an edge may count as more or less than one in this problem."""
    return disjoint in QUESTIONS[problem].weighted


def _check_keys(data: Json) -> None:
    own_keys = (
        key for question in QUESTIONS.values() for key in question.required + question.optional
    )
    every_key = {*_COMMON, *_FOR_PEOPLE, *own_keys}
    for key in data:
        if key not in every_key:
            raise InputError(f"unknown key {show(key)}; {suggestion(key, every_key)}")
    if "problem" not in data:
        raise InputError("the instance lacks the key 'problem'")
    problem = data["problem"]
    if not isinstance(problem, str) or problem not in QUESTIONS:
        raise InputError(f"unknown problem {show(problem)}; {suggestion(problem, QUESTIONS)}")
    question = QUESTIONS[problem]
    for key in data:
        if key not in _COMMON + _FOR_PEOPLE + question.required + question.optional:
            raise InputError(f"the key {key!r} does not apply to {problem}")
    for key in ("n", "edges", *question.required):
        if key not in data:
            raise InputError(f"the instance lacks the key {key!r}")
