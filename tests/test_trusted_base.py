"""What makes the checkers trustworthy, beyond their clauses."""

import ast
import json
import shutil
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify._problems import PROBLEMS, applicable, compatible
from certify._problems.forgeries import edited
from certify_checkers.instance import read_instance

FOLDER = Path(__file__).parents[1] / "checkers"
STORED = Path(__file__).parent / "stored"


@pytest.mark.parametrize(
    "source", sorted(FOLDER.rglob("*.py")), ids=lambda path: str(path.relative_to(FOLDER))
)
def test_checkers_are_plain(source):
    """The standard library only, no `assert`, no floats, no recursion."""
    tree = ast.parse(source.read_text())
    for node in ast.walk(tree):
        assert not isinstance(node, (ast.Assert, ast.Div))
        assert not (isinstance(node, ast.Constant) and isinstance(node.value, float))
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            names = (
                [node.module] if isinstance(node, ast.ImportFrom) else [a.name for a in node.names]
            )
            assert {name.split(".")[0] for name in names} <= {
                *sys.stdlib_module_names,
                "certify_checkers",
            }
        if isinstance(node, ast.FunctionDef):
            calls = [call.func for call in ast.walk(node) if isinstance(call, ast.Call)]
            assert node.name not in [call.id for call in calls if isinstance(call, ast.Name)]


def test_the_folder_alone_checks_every_stored_certificate(tmp_path):
    """A format is a promise: these files never change."""
    shutil.copytree(FOLDER, tmp_path / "checkers", ignore=shutil.ignore_patterns("proof"))
    files = sorted(STORED.glob("certificates*.jsonl"))
    lines = [line for file in files for line in file.read_text().splitlines()]
    assert {json.loads(line)["instance"]["problem"] for line in lines} == set(PROBLEMS)
    forged = json.dumps(edited(json.loads(lines[0]), "answer", "value", 99))

    def run(text):
        command = [sys.executable, "-S", "-E", "-O", "-m", "checkers", "-"]
        return subprocess.run(command, input=text, cwd=tmp_path, capture_output=True, text=True)

    accepted = run("\n".join(lines))
    assert (accepted.returncode, accepted.stdout.count("accepted")) == (0, len(lines))
    assert run(forged).returncode == 1


JUNK = st.recursive(
    st.sampled_from([None, True, False, -1, 0, 1, 2, 3, 10**12, 10**4200, 1.0, "", "1/2", "side"]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(
            st.sampled_from(["edges", "side", "vertices", "value"]), inner, max_size=2
        )
    ),
    max_leaves=4,
)


def mutated(value, data):
    """The value with one part, at any depth, replaced, dropped or repeated."""
    if not (isinstance(value, (list, dict)) and value) or data.draw(st.integers(0, 9)) == 0:
        return data.draw(st.integers(0, 6) | JUNK)
    key = data.draw(st.sampled_from(list(value) if isinstance(value, dict) else range(len(value))))
    copy, action = value.copy(), data.draw(st.integers(0, 9))
    if action == 8:
        del copy[key]
    elif action == 9 and isinstance(copy, list):
        copy.append(copy[key])
    else:
        copy[key] = mutated(copy[key], data)
    return copy


@pytest.mark.parametrize("problem", PROBLEMS)
@settings(max_examples=150)
@given(seed=st.integers(0, 10**6), data=st.data())
def test_a_mangled_certificate_is_refused_or_true(problem, seed, data):
    row, rng = PROBLEMS[problem], Random(seed)
    instance = rng.choice(list(row.families.values()))(rng).instance
    algorithm = rng.choice(applicable(read_instance(instance)))
    certificate = certify.solve(instance, algorithm.name).certificate
    for part in ("witness", "witness", "witness", "witness", "answer", "instance"):
        mangled = {**certificate, part: mutated(certificate[part], data)}
        try:
            certify.check(mangled)
        except (certify.Rejected, certify.InputError):
            continue
        if row.pinned is None:
            assert compatible(mangled["answer"], certify.solve(mangled["instance"]).answer)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_certificate_is_accepted_and_its_forgeries_are_not(problem):
    row, rng, kinds = PROBLEMS[problem], Random(problem), set()
    for family in [*row.families.values()] * 5:
        result = certify.solve(family(rng).instance)
        if result.certified:
            certify.check(json.loads(json.dumps(result.certificate)))
        for kind, forged in row.forge(result.certificate, rng) if result.certified else ():
            kinds.add(kind)
            with pytest.raises(certify.Rejected):
                certify.check(forged)
    assert kinds == {"false answer", "spoiled witness", "changed instance"}


@pytest.mark.parametrize("name", ["menger", "eulerian", "t-paths", "connectivity", "two-paths"])
def test_known_answers(shared, name):
    for line in (shared / "cases" / f"{name}.jsonl").read_text().splitlines():
        case = json.loads(line)
        result = certify.solve(case["instance"])
        assert (result.answer, result.certified) == (case["answer"], True), case["why"]
