"""Whatever a solver does, the fuzzer survives it, shrinks it, proves the answer and replays it."""

import fcntl
import json
from pathlib import Path

import pytest

both_ways = pytest.mark.parametrize("by", ["--solver", "--command"])

FAULTS = {  # kind: what the solver does where there are two paths or more, and what is said of it
    "wrong answer": ("return {'value': 1}", 'returned  {"value": 1}'),
    "invalid witness": (
        "return {'answer': solve(instance), 'witness': {'paths': [], 'cut': {'side': []}}}",
        "fault     ",
    ),
    "exception": ("return {'error': 'too many'}", "too many"),
    "crash": ("os.kill(os.getpid(), signal.SIGKILL)", "it was killed by SIGKILL"),
    "hang": ("time.sleep(600)", "there was no reply within 2 s"),
    "garbled reply": ("return 'two'", 'expected {"value": ...}'),
}


@both_ways
@pytest.mark.parametrize("kind", FAULTS)
def test_each_kind_of_fault_is_found_proved_and_replayed(cli, solver, saved, follow, kind, by):
    action, words = FAULTS[kind]
    options = solver(f"if solve(instance)['value'] >= 2: {action}", by)
    code, out, _ = cli("fuzz", *options, *(["--time-limit", 2] if kind == "hang" else []))
    assert code == 1
    assert f"FAULT  menger  {kind} in case" in out
    assert words in out
    assert saved()["answer"] == {"value": 2}
    assert json.dumps(saved()["instance"]) in out
    assert kind == "hang" or saved()["instance"]["edges"] == [[0, 1], [0, 1]]
    assert follow(out, "check").code == 0
    again = follow(out, "replay")
    assert again.code == 1
    assert again.out.startswith(f"{kind.capitalize()} from ")
    solver("", by)
    assert follow(out, "replay").code == 0


@pytest.fixture
def ask(cli):
    """Replay one instance, whose answer is 1."""
    edge = {"problem": "menger", "n": 2, "edges": [[0, 1]], "source": 0, "target": 1}
    Path("edge.json").write_text(json.dumps(edge))
    return lambda *options: cli("fuzz", *options, "--replay", "edge.json")


@pytest.mark.parametrize(
    ("body", "kind", "words"),
    [
        ("1 / 0", "Exception", "ZeroDivisionError: division by zero (mine.py, line 6, in answer)"),
        ("sys.exit(0)", "Exception", "SystemExit"),
        ("answer(instance)", "Exception", "RecursionError"),
        ("input()", "Exception", "EOFError"),
        ("print('last words'); os._exit(7)", "Crash", "code 7\n  printed   last words"),
        ("return {'value': object()}", "Garbled reply", "no form for a value of type object"),
        ("return {'value': float('inf')}", "Garbled reply", "Infinity"),
        ("raise ValueError('\\x1b[2J')", "Exception", "\\x1b[2J"),
    ],
)
def test_a_function_that_misbehaves(ask, solver, body, kind, words):
    code, out, _ = ask(*solver(body))
    assert (code, out.partition(" from ")[0]) == (1, kind)
    assert words in out


@pytest.mark.parametrize(
    ("command", "kind", "words"),
    [
        ("echo thinking", "Garbled reply", "belongs on standard error"),
        ("printf '\\377\\n'", "Garbled reply", "fault"),
        ("echo 1 2", "Garbled reply", "several JSON values"),
        ("printf '{\"value\": 1}\\ndone\\n'", "Garbled reply", "a second line"),
        ("echo oops >&2; exit 3", "Crash", "code 3\n  printed   oops"),
        ("sleep 600 & exit 3", "Crash", "code 3"),
    ],
)
def test_a_program_that_misbehaves(ask, command, kind, words):
    code, out, _ = ask("--command", command)
    assert (code, out.partition(" from ")[0]) == (1, kind)
    assert words in out


def test_a_program_that_waits_for_all_its_input_is_told_to_flush(ask):
    code, out, _ = ask("--command", "sort", "--time-limit", 0.2)
    assert code == 1
    assert "flush its output?" in out


def test_a_program_that_answers_only_once_is_told_to_go_on(cli, follow):
    code, out, _ = cli("fuzz", "--command", "read line; echo null", "--seed", 3)
    assert code == 1
    assert "it must go on reading lines" in out


def test_a_fault_that_needs_earlier_calls_is_replayed_by_its_seed(cli, solver, follow):
    counting = """
        answer.calls = getattr(answer, "calls", 0) + 1
        if answer.calls == 3: return {"value": -1}
    """
    code, out, _ = cli("fuzz", *solver(counting), "--seed", 5, "--directed")
    assert code == 1
    assert "depends on earlier calls" in out
    assert follow(out, "replay").out == out


def test_what_a_solver_started_ends_with_the_run(ask, solver):
    leave_a_child = """
        import fcntl
        lock = open("lock", "w")
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not os.fork(): time.sleep(600)
    """
    assert ask(*solver(leave_a_child)).code == 0
    with open("lock") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # which waits for as long as the child lives


@pytest.mark.parametrize(
    "body",
    [
        "print('{\"value\": 9}'); instance['edges'].append([0, 0])",
        "return {'value': 1.0, 'flow': {(0, 1): object()}, 'far': float('inf'), 'error': None}",
        "import certify; return certify.solve(instance)",
    ],
)
def test_a_right_function_may_answer_in_ordinary_ways(ask, solver, body):
    assert ask(*solver(body)).code == 0


def test_a_right_program_may_log_and_leave_blank_lines(ask):
    command = 'echo log >&2; printf \'\\r\\n{"value": 1.000, "ms": 3}\\r\\n\\n\''
    assert ask("--command", command).code == 0
