"""What a run tests: a function, a class, a program, the calls of a library, or our algorithms."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from hashlib import sha256
from importlib.metadata import version
from importlib.util import find_spec
from os.path import isfile
from pathlib import Path
from typing import Any, NamedTuple

from certify._core.installation import VERSION, build
from certify._problems import PROBLEMS
from certify._testing import calling
from certify._testing.scope import (
    Scope,
    all_variants,
    chosen_scope,
    every_scope,
    testing,
)
from certify_checkers.errors import InputError, show, suggestion
from certify_checkers.model import Json

SHAPE = ("disjoint", "directed", "simple", "capacities", "max_capacity", "variants")


class Subject(NamedTuple):
    """One solver on the instances of one problem."""

    name: str
    label: str  # what sets it apart from the others in its run
    word: str  # for its problem, as the user has it
    scopes: Sequence[Scope]
    convention: calling.Convention | None  # how to ask it; None for our own algorithms


@dataclass(frozen=True)
class Request:
    """The options that name a solver, and say what to ask it."""

    solver: str | Callable[..., Any] | None = None
    command: str | None = None
    problems: Sequence[str] = ()
    takes: str | None = None
    returns: str | None = None
    disjoint: str | None = None
    directed: bool | None = None
    simple: bool = False
    capacities: bool = False
    max_capacity: int | None = None
    variants: Sequence[str] = ()

    def __post_init__(self) -> None:
        if self.solver is not None and self.command is not None:
            raise InputError("--solver and --command each name a solver; give one of them")
        if self.is_built_in and (self.takes or self.returns):
            raise InputError("--takes and --returns are about a function or program of your own")
        if self.is_library and find_spec(str(self.solver)) is None:
            extra = f"certify-graphs[{self.solver}]"
            raise InputError(f"{self.solver} is not installed; pip install '{extra}' adds it")
        name = self.solver
        if isinstance(name, str) and not self.is_library and not all(name.rpartition(":")):
            hint = suggestion(name, calling.LIBRARIES)
            raise InputError(f"--solver {show(name)} is not FILE.py:NAME or a library; {hint}")

    @property
    def is_ours(self) -> bool:
        """Whether no solver is named."""
        return self.solver is None and self.command is None

    @property
    def is_library(self) -> bool:
        """Whether the solver is a library that we have a table of calls for."""
        return isinstance(self.solver, str) and self.solver in calling.LIBRARIES

    @property
    def is_built_in(self) -> bool:
        """Whether we know, without being told, what the solver can be asked."""
        return self.is_ours or self.is_library

    @property
    def has_field_word(self) -> bool:
        """Whether a problem is named by one of the field's words."""
        return any(word in testing(problem).words for word in self._named for problem in PROBLEMS)

    @property
    def name(self) -> str:
        """The solver, as a command line would have it."""
        if callable(self.solver):
            name = getattr(self.solver, "__qualname__", type(self.solver).__name__)
            return f"{getattr(self.solver, '__module__', '')}:{name}"
        return self.solver or self.command or ""

    @property
    def title(self) -> str:
        """The solver's name."""
        if self.is_ours:
            return f"certify {VERSION} ({build()} solvers)"
        if self.is_library:
            return f"{self.solver} {version(str(self.solver))}"
        return self.name

    def source_digest(self) -> str:
        """Of the files that the solver's name or command mentions, which a user may edit."""
        module = str(self.solver).rpartition(":")[0]
        names = (self.command or "").split() or [module, f"{module.replace('.', '/')}.py"]
        return sha256(b"".join(Path(n).read_bytes() for n in names if isfile(n))).hexdigest()[:12]

    def words(self, *keys: str) -> list[str]:
        """Some of the options, as on a command line."""
        words = []
        for key in keys:
            given = self.name if key == "solver" and self.solver else getattr(self, key)
            is_list = isinstance(given, (list, tuple))
            option = f"--{key[:-1] if is_list else key}".replace("_", "-")
            for value in filter(None, given if is_list else [given]):
                words += [option] if value is True else [option, str(value)]
        return words

    def subjects(self, time_limit: float) -> list[Subject]:
        """Each thing to test. A user's solver is tried out, to learn how it is called."""
        if self.is_built_in:
            return self._narrowed(self._offered())
        return self._introduced(self._wanted(), time_limit)

    def subjects_for(self, instance: Json, time_limit: float) -> list[Subject]:
        """Those that may be asked about one given instance."""
        if self.is_built_in:
            return [s for s in self._offered() if any(x.admits(instance) for x in s.scopes)]
        wanted = self._wanted() if self._named else {instance["problem"]: Scope.of(instance)}
        fitting = {w: x for w, x in wanted.items() if x.problem == instance["problem"]}
        if self.command is None or self._named or self.takes:
            return self._introduced(fitting, time_limit)
        # With nothing else said, a program that is replayed speaks JSON, and may fail at once.
        native = calling.native(calling.Program(self.command))
        return [Subject(self.name, word, word, [x], native) for word, x in fitting.items()]

    @property
    def _named(self) -> Sequence[str]:
        return () if "all" in self.problems else self.problems

    def _wanted(self) -> dict[str, Scope]:
        """The scope for each word. Only a problem that is named outright has to fit the options."""
        words = self._named or list(PROBLEMS)
        if not self.problems and not self.is_built_in:
            owners = [all_variants().get(variant, ()) for variant in self.variants]
            words = [p for p in PROBLEMS if all(p in some for some in owners)][:1] or words[:1]
        wanted, objections = {}, []
        for word in words:
            try:
                wanted[word] = chosen_scope(word, *(getattr(self, key) for key in SHAPE))
            except InputError as objection:
                objections.append(objection)
        if objections and (self._named or not wanted):
            raise objections[0]
        return wanted

    def _offered(self) -> list[Subject]:
        if self.is_ours:
            return [Subject("certify", p, p, list(every_scope(p)), None) for p in PROBLEMS]
        return [
            Subject(f"{self.solver}'s {label}", label, scopes[0].problem, scopes, convention)
            for label, scopes, convention in calling.library_calls(str(self.solver))
        ]

    def _narrowed(self, offered: Sequence[Subject]) -> list[Subject]:
        """Without options, a problem's name leaves them all that they can be asked."""
        chosen = []
        for word, wanted in self._wanted().items():
            found = [s._replace(word=word) for s in offered if s.word == wanted.problem]
            if word != wanted.problem or self.words(*SHAPE):
                shared = ([x.shared_with(wanted) for x in s.scopes] for s in found)
                pairs = zip(found, ([x for x in some if x] for some in shared), strict=True)
                found = [s._replace(scopes=scopes) for s, scopes in pairs if scopes]
            if self._named and not found:
                break
            chosen += found
        else:
            if chosen:
                return chosen
        asked = " ".join(self.words("problems", *SHAPE))
        raise InputError(f"{self.title} has no documented function for {asked}")

    def _introduced(self, wanted: dict[str, Scope], time_limit: float) -> list[Subject]:
        solver: calling.Python | calling.Program
        if callable(self.solver):
            solver = calling.python_subject(self.solver)
        else:
            solver = calling.Python(self.solver) if self.solver else calling.Program(self.name)
        subjects, convention = [], None
        for word, scope in wanted.items():
            if convention is None or not convention.is_native:
                convention = calling.find(
                    solver,
                    scope,
                    takes=self.takes,
                    returns=self.returns,
                    time_limit=time_limit,
                    as_before=not self.has_field_word,
                )
            scopes = [convention.narrowed(scope)]
            subjects.append(Subject(self.title, word, word, scopes, convention))
        return subjects
