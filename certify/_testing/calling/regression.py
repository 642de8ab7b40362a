"""A failing call as a test to paste: in the subject's own call, and with no import of ours."""

import ast
import inspect
import math
import re
from collections.abc import Callable, Sequence
from textwrap import indent
from typing import Any

from certify._testing import edits
from certify._testing.calling import replies
from certify._testing.calling.call import Call, Part, names_in, slack
from certify._testing.calling.dialect import Is, Posed, Void
from certify._testing.calling.subjects import Python
from certify._testing.faults import Fault, Kind
from certify_checkers.model import Json

_MOST_LITERAL = 20  # vertices, up to which a matrix and the like are written out
_SHORTEST_RUN = 8  # of items that a comprehension stands for
_ALARM = """\
def too_long(*_):
    raise TimeoutError("no answer within 10 seconds")"""


def imports(subject: Python, outline: Json | None = None) -> tuple[str, ...]:
    """Lines that import the subject, and each class around it that a call may need."""
    _, module, name = subject.place
    module, name = (outline or {}).get("imported") or module, name.partition(".")[0]
    if subject.held is not None and (module == "__main__" or not name.isidentifier()):
        return ()
    homes = {x: (x, about["module"]) for x, about in (outline or {}).get("classes", {}).items()}
    lines = []
    for alias, (name_there, home) in {subject.alias: (name, module), **homes}.items():
        if all(word.isidentifier() for word in home.split(".")):
            lines.append(
                f"from {home} import {name_there}" + f" as {alias}" * (alias != name_there)
            )
        else:
            lines.append(f"{alias} = __import__({home!r}).{name_there}")
    return tuple(lines)


def literal(x: Any) -> str:
    """Python for some plain data. Items that go up in even steps become a comprehension."""
    if isinstance(x, dict):
        return "{" + ", ".join(f"{key!r}: {literal(y)}" for key, y in x.items()) + "}"
    if isinstance(x, float) and not math.isfinite(x):
        return f"float('{x}')"
    if isinstance(x, tuple):
        return f"({', '.join(map(literal, x))}{',' * (len(x) == 1)})"
    if not isinstance(x, list):
        return repr(x)
    pieces, start = [], 0
    while start < len(x):
        end, steps = (
            start + 1,
            _steps(*x[start : start + 2]) if len(x) > 3 * _SHORTEST_RUN else None,
        )
        while steps is not None and end < len(x) and _steps(x[end - 1], x[end]) == steps:
            end += 1
        if steps is None or end - start < _SHORTEST_RUN:
            pieces.append(literal(x[start]))
            start += 1
            continue
        first = x[start] if isinstance(x[start], (list, tuple)) else [x[start]]
        terms = ", ".join(map(_term, first, steps))
        item = (
            terms
            if first is not x[start]
            else f"[{terms}]"
            if type(first) is list
            else f"({terms})"
        )
        pieces.append(f"*[{item} for i in range({end - start})]")
        start = end
    return pieces[0][1:] if len(pieces) == 1 and pieces[0][0] == "*" else f"[{', '.join(pieces)}]"


def _steps(one: Any, other: Any = None) -> list[int] | None:
    a, b = (x if isinstance(x, (list, tuple)) else [x] for x in (one, other))
    if len(a) != len(b) or any(type(x) is not int for x in (*a, *b)):
        return None
    return [y - x for x, y in zip(a, b, strict=True)]


def _term(first: int, step: int) -> str:
    times = "i" if abs(step) == 1 else f"{abs(step)} * i"
    return f"{first} {'+-'[step < 0]} {times}".removeprefix("0 + ") if step else str(first)


class _Inline(ast.NodeTransformer):
    def __init__(self, literals: dict[str, str]) -> None:
        self._literals = literals

    def visit_Name(self, node: ast.Name) -> ast.AST:
        text = self._literals.get(node.id)
        return node if text is None else ast.parse(text, mode="eval").body

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.test, ast.Constant):
            return node.body if node.test.value else node.orelse
        return node


def statements(call: Call, q: Posed, kept: str = "", longest: int = 60) -> list[str]:
    """Lines that set `result`. A short argument is written in its place, unless it is `kept`."""
    values, code = dict(call.request(q).variables), []
    for form in sorted(call.forms, key=lambda form: Is.OWN in form.marks):
        if form.marks & (Is.OPAQUE | Is.OWN) or q.n > _MOST_LITERAL:
            code.append(form.code)
        else:
            exec(form.code, values)
    tree = ast.parse("\n".join([*code, call.code]))
    names = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    given = {x.id: literal(values[x.id]) for x in names if x.id in values}
    for x in names:  # a loop's variables are left over from a form that has been written out
        if isinstance(x.ctx, ast.Store) and getattr(q, x.id, None) is None:
            given.pop(x.id, None)
    inline = {
        name: text
        for name, text in given.items()
        if name != kept and len(text) <= longest
        if sum(x.id == name for x in names) == 1 or not isinstance(values[name], (list, dict))
    }
    lines = [f"{name} = {text}" for name, text in given.items() if name not in inline]
    return lines + ast.unparse(_Inline(inline).visit(tree)).splitlines()


def source(function: Callable[..., Any]) -> list[str]:
    """A function without its annotations, after those of ours that it calls."""
    tree = ast.parse(inspect.getsource(function))
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef):
            node.returns = None
        elif isinstance(node, ast.arg):
            node.annotation = None
    text = re.sub(r"(?m)^( +\w+): [^=\n]+ =", r"\1 =", ast.unparse(tree))
    others = (function.__globals__.get(name) for name in names_in(text))
    called = [piece for other in others if inspect.isfunction(other) for piece in source(other)]
    return list(dict.fromkeys([*called, text]))


def test(
    name: str,
    lines: Sequence[str],
    call: Call,
    q: Posed,
    answer: Json | None,
    void: Void | None,
    fault: Fault,
) -> str:
    """The text of a file. `answer` is given if the subject replies in our own form."""
    changed = next((x for x in call.watched if fault.detail.startswith(x)), "")
    kept = changed if fault.kind is Kind.CHANGED_INPUT else ""
    body, above = statements(call, q, kept), []
    parts = sorted((x for x in call.parts if x.applies(q)), key=lambda x: bool(x.reading.check))
    part = next((x for x in parts if x.reading.kind == fault.part), parts[0] if parts else None)
    if kept:
        above, state = ["from copy import deepcopy"], call.watched[kept]
        uses = [i for i, x in enumerate(body) if re.search(rf"[( ]{kept}[,)]|={kept}", x)]
        body.insert(uses[-1], f"before = deepcopy({state})")
        is_array = "np.array" in "".join(body)
        body.append(
            f"assert ({state} == before).all()" if is_array else f"assert {state} == before"
        )
    elif answer is not None and not fault.part:
        body += _our_reply(answer, edits.has_floats(q.instance))
    elif part is None and void is not None and void.reading is not None:
        body = ["try:", *(f"    {line}" for line in body), "except Exception as error:"]
        body += [f"    assert re.match({void.raises!r}, f'{{type(error).__name__}}: {{error}}')"]
        body += ["    return", *_assertion([Part("result", void.reading)], q, above)]
        above.insert(0, "import re")
    elif part is not None:
        body += _assertion([x for x in parts if x.reading.kind == part.reading.kind], q, above)
    if re.fullmatch(r"result = .*\nassert result\b.*", last := "\n".join(body[-2:])):
        value, assertion = last.removeprefix("result = ").split("\n")
        body[-2:] = [assertion.replace("result", value, 1)]
    if fault.kind is Kind.HANG:
        above += ["import signal", _ALARM]
        guarded = indent("\n".join(body), "    ")
        body = ["signal.signal(signal.SIGALRM, too_long)", "signal.alarm(10)", "try:", guarded]
        body += ["finally:", "    signal.alarm(0)"]
    text = f"def test_{name}():\n" + indent("\n".join(body), "    ")
    used = set(names_in(text))
    needed = [x for x in lines if x.split()[0 if " = " in x else -1] in used]
    functions = [x for x in dict.fromkeys(above) if x.startswith("def ")]
    standard = sorted(set(above) - set(functions), key=lambda x: (x.startswith("from"), x))
    head = "\n\n".join(filter(None, ["\n".join(standard), "\n".join(needed)]))
    return "\n\n\n".join(filter(None, [head, *functions, text])) + "\n"


def _our_reply(answer: Json, has_floats: bool) -> list[str]:
    lines = ["reply = result.get('answer', result)"]
    for key, x in answer.items():
        if key in ("at_least", "at_most"):
            lines.append(f"assert reply[{key!r}] {'<=' if key == 'at_least' else '>='} {x}")
        elif has_floats and not isinstance(x, (bool, list)):
            lines.append(_equality(f"reply[{key!r}]", float(replies.number(x)), replies.TOLERANCE))
        else:
            found = f"str(reply[{key!r}])" if isinstance(x, str) else f"reply[{key!r}]"
            lines.append(f"assert {f'sorted({found})' if isinstance(x, list) else found} == {x!r}")
    return lines


def _equality(found: str, right: Any, within: float) -> str:
    if within:
        return f"assert abs({found} - {right}) <= {within:.1g}"
    return f"assert {found} == {right}"


def _assertion(parts: Sequence[Part], q: Posed, above: list[str]) -> list[str]:
    """Lines that judge some parts of one kind. The checks that they need go `above`."""
    reading = parts[0].reading
    q.slack = slack(q, None, getattr(q, "value" if reading.check else reading.kind))
    checks = [(part.reading.check, part.expression) for part in parts if part.reading.check]
    if not checks:
        return [_equality(part.expression, getattr(q, reading.kind), q.slack) for part in parts]
    pieces = [piece for check, _ in checks for piece in source(check)]
    above += ["from types import SimpleNamespace", *pieces]
    facts = sorted(set(re.findall(r"\bq\.(\w+)", "".join(pieces))))
    question = ", ".join(f"{fact}={literal(getattr(q, fact))}" for fact in facts)
    calls = [f"{check.__name__}({found}, question)" for check, found in checks]
    return [f"question = SimpleNamespace({question})", *calls]
