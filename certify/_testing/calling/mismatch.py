"""What a user is told if no convention fits, and how they may state one."""

import re
from collections.abc import Sequence

from certify._core.words import count, printable
from certify._testing.calling.convention import Convention
from certify._testing.calling.dialect import Dialect
from certify._testing.calling.fitting import Fit, Trial
from certify._testing.calling.forms import INSTANCE
from certify._testing.calling.subjects import Program, Python, Returned, clipped
from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.model import Json

TAKES_HELP = (
    'How the solver takes a graph, if trials do not find it: "matrix", "n, edges, s, t", '
    '"edges, from-1", "dimacs" and so on.'
)
RETURNS_HELP = 'What it returns: "value", "flow, value", "cut", "paths" and so on; "_" is ignored.'
_MOST_SHOWN = 3


class Mismatch(InputError):
    """No convention fits the subject. Its notes show what was tried, a line each."""


def stated(
    takes: str | None, returns: str | None, dialect: Dialect | None, subject: Python | Program
) -> tuple[list[str], list[str]]:
    """The words of --takes and --returns, if they are known."""
    is_program = isinstance(subject, Program)
    forms, parts = {"json" if is_program else "instance"}, {"_", "reply"}
    if dialect is not None:
        some = dialect.texts if is_program else dialect.forms
        forms |= {form.name for form in some} | {x.name for x in dialect.numberings}
        forms |= {x.name for form in some for x in form.numberings}
        forms |= (
            set()
            if is_program
            else {"add-edge", "add-vertex", "own-graph", "edge-objects", "directed"}
        )
        forms |= {form.name for form in dialect.setters.values()}
        parts |= {word for reading in dialect.readings for word in (reading.name, reading.kind)}
    given = [re.findall(r"[^\s,()]+", (text or "").lower()) for text in (takes, returns)]
    for option, words, known in zip(("--takes", "--returns"), given, (forms, parts), strict=True):
        for word in words:
            if word not in known:
                raise InputError(f"{option}: unknown word {show(word)}; {suggestion(word, known)}")
    return given[0], [word for word in given[1] if word != "reply"]


def explained(
    subject: Python | Program,
    outline: Json,
    dialect: Dialect | None,
    tried: Sequence[tuple[Convention, Fit]],
) -> Mismatch:
    """What was tried, the most promising first, and the glue that would do."""
    is_program = isinstance(subject, Program)
    name = f"--command {show(subject.name)}" if is_program else f"--solver {subject.name}"
    head = f"{name}: no calling convention fits"
    if dialect is None:
        lines = [f"{head}; for this problem and these options a solver takes our instance."]
    elif tried:
        lines = [f"{head}, of {count(len(tried), 'that was', 'that were')} tried. Among them:"]
    else:
        lines = [f"{head} its parameters."]
    failures = [(convention, _failure(fit)) for convention, fit in tried if fit.trials]
    failures.sort(
        key=lambda x: (isinstance(x[1].outcome, Exception), INSTANCE in x[0].calls[0].forms)
    )
    seen: dict[str, str] = {}
    for convention, trial in failures:
        if len(seen) < _MOST_SHOWN:
            seen.setdefault(_outcome(trial, is_program), convention.call(trial.instance))
    for outcome, call in seen.items():
        lines += [f"  {call}", f"      {outcome}"]
    if tried:
        lines.append("If one of these is the right call, state it with --takes and --returns.")
    mismatch = Mismatch(lines[0])
    for line in lines[1:] + _glue(subject, outline, dialect):
        mismatch.add_note(printable(line))
    return mismatch


def _failure(fit: Fit) -> Trial:
    """The first trial in which its best reading was wrong."""
    right = fit.best.right if fit.best and fit.best.hits else ()
    return next((t for i, t in enumerate(fit.trials) if i not in right), fit.trials[0])


def _outcome(trial: Trial, is_program: bool) -> str:
    if not isinstance(trial.outcome, Returned):
        fault = trial.outcome
        last = fault.output.strip().rpartition("\n")[2] if is_program else ""
        return clipped("; ".join(filter(None, [f"{fault.kind}: {fault.detail}", last])))
    right = ", ".join(f"{key} {x}" for key, x in trial.answer.items())
    verb = "printed" if is_program else "returned"
    return f"{verb} {clipped(trial.outcome.shown) or 'nothing'}; the answer has {right}"


def _glue(subject: Python | Program, outline: Json, dialect: Dialect | None) -> list[str]:
    passed = dialect.glue if dialect else "instance"
    if isinstance(subject, Program):
        run = f"subprocess.check_output({subject.name!r}, shell=True, text=True, input=...)"
        body, source = f"int({run})", "its input"
    else:
        required = [p[0] for p in outline["parameters"] or () if p[2]]
        head, dot, method = subject.callee.partition(".")
        body = f"{head}({', '.join(required)})"
        body += f".{method or 'solve'}(...)" if dot or "methods" in outline else ""
        source = "its arguments"
    return [
        f"Two lines of glue would do, with {source} made from these. Then test glue.py:glue.",
        f"  def glue({passed}):",
        f"      return {body}",
    ]
