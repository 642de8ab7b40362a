"""A solver is understood as it is. A right one passes, a wrong one is caught, and a stranger is
neither."""

import ast
import shlex
import sys
from pathlib import Path

import pytest

from certify._testing import calling
from certify._testing.faults import Kind, Outcome
from certify._testing.scope import chosen_scope
from certify_checkers.errors import InputError

STYLES = Path(__file__).with_name("styles.py")
RIGHT = {
    node.name: ast.get_docstring(node).split(": ", 1)
    for node in ast.parse(STYLES.read_text()).body
    if hasattr(node, "name") and ": " in (ast.get_docstring(node) or "")
}
PATH = {"problem": "menger", "directed": True, "n": 3, "edges": [[0, 1], [1, 2]]}
PATH |= {"capacities": [3, 4], "source": 0, "target": 2}


def program(*words):
    return calling.Program(shlex.join([sys.executable, "-ISB", str(STYLES), *words]))


@pytest.mark.parametrize("name", RIGHT)
def test_a_right_solver_is_understood_and_passes(find, hunt, name):
    word, understood = RIGHT[name]
    convention = find(name, word)
    assert understood in convention.line
    assert hunt(convention) is None


@pytest.mark.parametrize(
    ("layout", "understood"),
    [
        ("dimacs", "takes DIMACS, vertices from 1; prints the value and a flow"),
        ("from-1", 'takes lines "n m s t", then "u v c", vertices from 1; prints the value'),
        ("no-ends", "vertices from 1, from the first to the last"),
    ],
)
def test_a_program_that_reads_text_is_understood(find, hunt, layout, understood):
    convention = find(program(layout))
    assert understood in convention.line
    assert convention.can.process_each
    assert not convention.can.floats
    assert hunt(convention, 5) is None


def test_a_programs_wrong_flow_gets_its_input_file(find, hunt):
    convention = find(program("dimacs", "spoiled"))
    *_, fault = hunt(convention)
    assert (fault.kind, fault.part) == (Kind.WRONG_PART, "flow")
    name, text = convention.regression(PATH, {"value": 3}, fault)
    assert (name, text) == ("input.dimacs", "p max 3 2\nn 1 s\nn 3 t\na 1 2 3\na 2 3 4\n")


def test_a_program_that_spins_on_other_input_is_still_understood(find):
    spinner = 'read x; case "$x" in p*|{*) while :; do :; done;; esac; (echo "$x"; cat) | '
    assert "from 0" in find(calling.Program(spinner + program("from-0").name)).line


@pytest.mark.parametrize(
    ("name", "kind", "part"),
    [
        ("doubled_flow", Kind.WRONG_PART, "flow"),
        ("empty_cut", Kind.WRONG_PART, "cut"),
        ("one_too_many", Kind.WRONG_ANSWER, "value"),
        ("all_that_may_leave", Kind.WRONG_ANSWER, "value"),
        ("vertex_0_is_false", Kind.WRONG_ANSWER, "value"),
        ("remembers", Kind.WRONG_ANSWER, "value"),
        ("hangs_without_a_path", Kind.HANG, ""),
    ],
)
def test_a_solver_that_fails_in_the_trials_is_still_recognised(find, hunt, name, kind, part):
    *_, fault = hunt(find(name), 80, seconds=1 if kind is Kind.HANG else 20)
    assert (fault.kind, fault.part) == (kind, part)


def test_a_mismatch_shows_what_was_tried_and_the_glue(find):
    with pytest.raises(calling.Mismatch) as caught:
        find("off_by_one")
    lines = caught.value.__notes__
    assert lines[:2] == [
        "  off_by_one([[0, 7], [0, 0]], 0, 1)",
        "      returned 8; the answer has value 7",
    ]
    assert lines[-2:] == ["  def glue(n, edges, s, t):", "      return off_by_one(graph, s, t)"]


@pytest.mark.parametrize(
    ("command", "word", "takes"),
    [("tail -n 1", "menger", "text-no-ends"), ("sort", "max-flow", None)],
)
def test_a_program_that_solves_nothing_is_a_mismatch(find, command, word, takes):
    with pytest.raises(calling.Mismatch, match="no calling convention fits"):
        find(calling.Program(command), word, takes=takes)


def test_what_is_stated_is_tested_though_it_is_never_right(find, hunt):
    *_, fault = hunt(find("off_by_one", takes="matrix, s, t", returns="value"))
    assert fault.kind is Kind.WRONG_ANSWER


def test_a_part_may_be_left_out_and_a_finding_stated_again(find, hunt):
    convention = find("doubled_flow", returns="value, _")
    assert hunt(convention) is None
    found = find("with_residual")
    assert find("with_residual", takes=found.takes, returns=found.returns) == found


def test_a_wrong_statement_is_a_usage_error(find):
    with pytest.raises(InputError, match="--takes: unknown word 'matrx'; did you mean 'matrix'"):
        find("ends_first", takes="matrx")
    with pytest.raises(calling.Mismatch):
        find("ends_first", takes="dict-of-dicts", returns="value")


@pytest.mark.parametrize(
    ("name", "parallels", "labels", "shows_changes"),
    [
        ("ends_first", False, False, True),
        ("by_keyword", False, True, True),
        ("as_an_object", True, True, True),
        ("FlowNetwork", True, True, False),
    ],
)
def test_a_convention_says_what_it_can_express(find, name, parallels, labels, shows_changes):
    can = find(name).can
    assert (can.parallels, can.labels, can.shows_changes) == (parallels, labels, shows_changes)


def test_parallel_edges_are_summed_for_a_matrix_and_a_large_graph_is_declined(find):
    convention = find("ends_first")
    doubled = PATH | {"edges": [[0, 1], [1, 2], [0, 1]], "capacities": [3, 4, 2]}
    assert convention.call(doubled) == "ends_first(0, 2, [[0, 5, 0], [0, 0, 4], [0, 0, 0]])"
    assert "up to 6,000 vertices" in convention.objection(PATH | {"n": 6001})
    assert "variant lists" in convention.objection(PATH | {"source": [0]})


def test_a_list_of_edges_is_not_asked_about_an_end_that_it_cannot_show(find):
    caller = find("as_an_object").start(20)
    assert caller.examine(PATH | {"n": 4, "target": 3}, {"value": 0}).outcome is Outcome.DECLINED


def test_a_changed_argument_is_described(find):
    caller = find("sorts_its_edges").start(20)
    assert caller.examine(PATH, {"value": 3}).changed == ""
    reply = caller.examine(PATH | {"edges": [[1, 2], [0, 1]]}, {"value": 3})
    caller.close()
    assert reply.changed == "edges[0][0] was 1, and is 0 after the call"


def test_keys_beside_a_value_stay_unjudged_as_before(find):
    assert find("reply_and_cut", as_before=True).is_native
    assert not find("reply_and_cut").is_native


def test_a_closure_runs_in_a_fork(hunt):
    from certify._problems.menger.specimens import skew_flow

    subject = calling.python_subject(lambda capacity, s, t: skew_flow(capacity, s, t)[1])
    assert hunt(calling.find(subject, chosen_scope("max-flow"))) is None
