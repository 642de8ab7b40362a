"""From a subject's signature to the calls that are worth a trial, the likeliest first.

Each parameter gets a role, by its name if that says anything, and each role one of its forms.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, islice, product
from typing import Any, NamedTuple

from certify._testing.calling.call import Call
from certify._testing.calling.dialect import FROM_0, STRINGS, Dialect, Form, Is, Numbering
from certify._testing.calling.forms import DIRECTION, ROLES
from certify_checkers.model import Json

_ADDS_EDGE = (
    r"(add|insert|new|set|push|put)(directed|undirected|weighted|flow)?(edge|arc|link).*|add"
)
_ADDS_EDGE += r"|addcap.*|connect|link|ae"
_ADDS_VERTEX = r"(add|insert|new)(node|vertex)"
_HELPS = (
    r".*(bfs|dfs|add|insert|set|remove|delete|reset|clear|init|print|show|draw|plot|save|write).*"
)
_MOST_ROLES = _MOST_METHODS = 8
_MOST_CALLS = 250  # of each rarity, for each method
# What it costs to give a role to a parameter whose name says nothing, or says something else.
_UNNAMED, _MISNAMED = 1, 4
_UNLIKELY = (
    "count",
    "limit",
    "direction",
    "shape",
    "tails",
    "heads",
)  # roles that cost more without a name


class Parameter(NamedTuple):
    """As the worker describes it."""

    name: str
    annotation: str = ""
    is_required: bool = True
    is_keyword: bool = False


class Candidate(NamedTuple):
    """A call, and how unlikely it is."""

    is_rare: bool
    cost: float
    call: Call


def squeezed(name: str) -> str:
    """So that `add_edge` and `addEdge` are one."""
    return name.lower().replace("_", "")


def may_answer(method: str) -> bool:
    """Whether a method is worth a trial: not one that helps, changes, saves or shows."""
    return not re.fullmatch(_HELPS, squeezed(method))


class Candidates:
    """The calls of one subject in one dialect."""

    def __init__(self, callee: str, outline: Json, dialect: Dialect, is_directed: bool) -> None:
        self._callee, self._outline, self._dialect = callee, outline, dialect
        self._is_directed = is_directed
        self._forms = [*dialect.forms, DIRECTION, *self._own_forms()]
        self._extras = {*dialect.extras.split(), DIRECTION.role}
        known = {**ROLES, **dialect.roles}
        self._roles = {f.role: known[f.role] for f in self._forms}
        self._order = [role for role in known if role in self._roles]

    def groups(self, suits: Callable[[Candidate], bool]) -> Iterator[list[Candidate]]:
        """The calls of a function; or those of each method of a class that may be the solver."""
        outline, (name, _, method) = self._outline, self._callee.partition(".")
        if "methods" not in outline:
            signatures = _signatures(None if method else outline["parameters"])
            calls = (c for some in signatures for c in self._calls(self._callee, some))
            yield _best(filter(suits, calls))
            return
        names = [x for x in outline["methods"] if may_answer(x) or self._solves(x) in (1, 2)]
        names.sort(key=lambda x: (not self._solves(x), self._solves(x)))
        if names and self._solves(names[0]) in (1, 2):  # a right cut must not hide a wrong flow
            names = [
                x for x in names if not re.fullmatch(self._dialect.follower, squeezed(x))
            ] or names
        for solve in [method] if method else [*names[:_MOST_METHODS], ""]:
            yield _best(filter(suits, self._of_class(name, solve)))

    def _solves(self, method: str) -> int:
        """Which of the dialect's names it has, from 1."""
        patterns = enumerate(self._dialect.methods.split(), 1)
        return next((i for i, p in patterns if re.fullmatch(p, squeezed(method))), 0)

    def _calls(self, callee: str, parameters: Sequence[Parameter]) -> Iterator[Candidate]:
        """Names that leave no room for a graph, such as a lone `applicants`, say nothing."""
        nameless = [p._replace(name="?") if p.is_required else p for p in parameters]
        assigned = list(self._assigned(parameters, set())) or self._assigned(nameless, set())
        for cost, forms in assigned:
            summary = f"{callee}({_arguments(parameters, forms)})"
            yield from self._numbered(cost, forms, f"result = {summary}", summary)

    def _of_class(self, name: str, solve: str) -> Iterator[Candidate]:
        methods = self._outline["methods"]
        lasts = _signatures(methods.get(solve), 2) if solve else [[]]
        for first, last in product(_signatures(self._outline["parameters"], 2), lasts):
            for feeding in [*self._feedings(self._outline, "g"), ()]:
                given = {role for form in feeding for role in form.role.split()}
                for cost, forms in self._assigned([*first, *last], given):
                    made = f"{name}({_arguments(first, forms[: len(first)])})"
                    asked = f"{solve}({_arguments(last, forms[len(first) :])})" if solve else ""
                    code = [f"g = {made}", *(form.state for form in feeding)]
                    code.append(f"result = g.{asked}".rstrip("."))
                    steps = [made, *(form.hint for form in feeding), asked]
                    summary = ", ".join(filter(None, steps))
                    yield from self._numbered(cost, [*forms, *feeding], "\n".join(code), summary)

    def _feedings(self, outline: Json, variable: str) -> Iterator[tuple[Form, ...]]:
        """Calls that give an object a graph. Each form's `state` has them, `hint` in short."""
        methods, dialect = outline["methods"], self._dialect
        adders = [x for x in methods if re.fullmatch(_ADDS_EDGE, squeezed(x))]
        adders.sort(key=lambda x: (squeezed(x) != "addedge", len(x)))
        first: list[tuple[Form, ...]] = [()]
        for name in (x for x in methods if re.fullmatch(_ADDS_VERTEX, squeezed(x))):
            for v, marks in (("v", Is.KEYED), ("", Is.NUMBERED)):
                if _admits(methods[name], len(v)):
                    loop = f"for v in vertices:\n    {variable}.{name}({v})"
                    form = Form(
                        "add-vertex", "", "", "", "", marks | Is.COMPLETE, f"{name}({v})", loop
                    )
                    first.insert(-1, (form,))
        last = [
            (
                form._replace(
                    hint=f"{name}(v, x)", state=form.state.replace("$", f"{variable}.{name}")
                ),
            )
            for name, (pattern, form) in product(methods, dialect.setters.items())
            if re.fullmatch(pattern, squeezed(name))
        ]
        ways = [Is.PLAIN] if self._is_directed else [Is.PLAIN, Is.BOTH_WAYS]
        for before, name, way, after in product(first, adders[:3], ways, [*last, ()]):
            for passed in self._edge_arguments(methods[name]):
                loop = f"for {dialect.columns} in edges:\n    {variable}.{name}({passed})"
                edges = Form(
                    "add-edge", "graph", "", "edges one by one", "", way, f"{name}({passed})", loop
                )
                yield (*before, edges, *after)

    def _edge_arguments(self, parameters: Sequence[Any] | None) -> list[str]:
        """How one edge may be passed to a method."""
        rows = list(self._dialect.edges)
        names = [squeezed(Parameter(*p).name) for p in parameters or ()]
        if names[2:] and re.search("cost|price|length", names[2]):
            rows.sort(key=lambda row: not row.startswith("u, v, w"))
        keyed = "".join(f", {p[0]}=directed" for p in parameters or () if _is_direction(p[0]))
        parameters = parameters and [p for p in parameters if not _is_direction(p[0])]
        ways = [row + keyed for row in rows if _admits(parameters, row.count(",") + 1)]
        if not ways:
            ways = [f"{row}, 0" for row in rows if _admits(parameters, row.count(",") + 2)]
        if not ways or names[:1] == ["edge"]:
            ways += [f"({row[:4]}){row[4:]}" for row in rows if _admits(parameters, row.count(","))]
        if _admits(parameters, 1):
            ways += [made for made, _ in self._edge_objects()]
        if (
            _admits(parameters, 2)
            and not _admits(parameters, 3)
            and self._dialect.columns == "u, v, c"
        ):
            ways += ["u, v, capacity=c"]
        return ways

    def _edge_objects(self) -> Iterator[tuple[str, str]]:
        """Expressions for one edge as an object of the subject's own, and its class."""
        for name, outline in self._outline["classes"].items():
            if re.search("edge|arc", name, re.IGNORECASE):
                for row in self._dialect.edges:
                    if _admits(outline["parameters"], row.count(",") + 1):
                        yield f"{name}({row})", name

    def _own_forms(self) -> Iterator[Form]:
        """The graph as an object of a class that comes with the subject."""
        for made, name in self._edge_objects():
            code = f"edges = [{made} for {self._dialect.columns} in edges]"
            yield Form(
                "edge-objects", "graph", "edges", f"a list of {name}", code, Is.OWN, name.lower()
            )
        for name, outline in self._outline["classes"].items():
            keyed = [f"{p[0]}=directed" for p in outline["parameters"] or () if _is_direction(p[0])]
            for feeding, n in product(self._feedings(outline, "graph"), ("", "n")):
                if _admits(outline["parameters"], len(n)) and all(
                    form.role in ("", "graph") for form in feeding
                ):
                    code = "\n".join(
                        [
                            f"graph = {name}({', '.join(filter(None, [n, *keyed]))})",
                            *(form.state for form in feeding),
                        ]
                    )
                    marks = Call(feeding).marks | Is.OWN
                    marks |= Is.NUMBERED | Is.COMPLETE if n else Is.PLAIN
                    hint = f"graph|{re.escape(name.lower())}"
                    yield Form("own-graph", "graph", "graph", f"a {name}", code, marks, hint)

    def _assigned(
        self, parameters: Sequence[Parameter], given: set[str]
    ) -> Iterator[tuple[float, list[Form | None]]]:
        """A form for each parameter, or None for one that keeps its default."""
        if sum(p.is_required for p in parameters) > _MOST_ROLES:
            return
        dialect, extras = self._dialect, self._extras
        sets = [set(f"{a} {b}".split()) for a, b in product(dialect.graphs, dialect.questions)]
        found = sorted(
            islice(self._cast(parameters, [], given - extras, sets, 0), 5000), key=lambda x: x[0]
        )
        for cost, roles in found[:40]:
            choices = [self._forms_for(p, role) for p, role in zip(parameters, roles, strict=True)]
            for chosen in product(*choices):
                yield cost + sum(more for more, _ in chosen), [form for _, form in chosen]

    def _cast(
        self,
        rest: Sequence[Parameter],
        roles: list[str],
        told: set[str],
        sets: list[set[str]],
        cost: float,
    ) -> Iterator[tuple[float, list[str]]]:
        """Roles for the parameters, such that together they tell one of the sets."""
        sets = [some for some in sets if told <= some]
        if not rest and told in sets:
            places = [self._order.index(role) for role in roles if role]
            is_apart = "source" in roles and "source target" not in " ".join(roles)
            yield cost + is_apart + sum(a > b for a, b in combinations(places, 2)) / 20, roles
        if not rest or not sets:
            return
        name, extras = squeezed(rest[0].name), self._extras
        named = [role for role in self._order if re.fullmatch(self._roles[role], name)]
        options = {role: 0.2 * (role in extras) for role in named}
        if not rest[0].is_required:
            is_end = bool({"source", "target", "direction"}.intersection(named))
            options = dict.fromkeys(named, 0.5 * (not is_end)) | {"": 0.5 * is_end}
        elif not named or (len(name) < 3 and cost < _MISNAMED + len(roles)):
            guess = _MISNAMED if named else _UNNAMED
            options = {role: guess + (role in _UNLIKELY) for role in self._order} | options
        for role, more in options.items():
            if not role or (role not in roles and role not in told):
                now = told | ({role} - {"", *extras})
                yield from self._cast(rest[1:], [*roles, role], now, sets, cost + more)

    def _forms_for(self, parameter: Parameter, role: str) -> list[tuple[float, Form | None]]:
        forms = [form for form in self._forms if form.role == role]
        clues = f"{parameter.name} {parameter.annotation}".lower()
        start = parameter.name[:4].lower()
        is_named = start in ("succ", "matr", "edge") and any(f.name[:4] == start for f in forms)
        found: list[tuple[float, Form | None]] = []
        for i, form in enumerate(forms):
            is_hinted = bool(re.search(form.hint, clues))
            is_used = form.library in self._outline["libraries"]
            is_foreign = form.library and not (is_used or is_hinted)
            is_other = is_named and form.name[:4] != start and not is_hinted
            marks = form.marks | (Is.RARE if is_foreign or is_other else Is.PLAIN)
            if form.role in ("source", "target") and i and not is_hinted:
                continue
            is_likely = is_used and Is.DENSE not in marks  # a list would do for most users of NumPy
            cost = i / 100 + (0 if is_hinted else 0.3 if is_likely else 0.5) * (len(forms) > 1)
            cost += 0.6 * (Is.RARE in marks or (role == "size" and i > 0 and not is_hinted))
            found.append((cost, form._replace(marks=marks)))
        return found or [(0, None)]

    def _numbered(
        self, cost: float, chosen: Sequence[Form | None], code: str, summary: str
    ) -> Iterator[Candidate]:
        call = Call(tuple(form for form in chosen if form), code, summary)
        marks = call.marks
        is_counted = any(Is.NUMBERED in form.marks and not form.words for form in call.forms)
        cost += 0.6 * (Is.KEYED | Is.NUMBERED in marks)
        for i, numbering in enumerate(numberings(call, self._dialect)):
            if numbering is not STRINGS or Is.NUMBERED not in marks:
                is_rare = Is.RARE in marks or numbering is STRINGS
                # Counting from 1 would hide a fault at vertex 0, so it needs a reason.
                is_rare |= numbering.first == 1 and not (is_counted or self._outline["is_from_1"])
                yield Candidate(is_rare, cost + i * 0.4, call._replace(numbering=numbering))


def numberings(call: Call, dialect: Dialect) -> Sequence[Numbering]:
    """Those that all its forms allow."""
    own = [form.numberings for form in call.forms if form.numberings] or [(*dialect.numberings,)]
    return [x for x in own[0] if all(x in others for others in own)] or [FROM_0]


def of_program(dialect: Dialect, is_directed: bool) -> list[Candidate]:
    """Each text that a program may read."""
    calls = [
        Call((form._replace(marks=form.marks | way),), "", "the program", numbering)
        for way in ([Is.PLAIN] if is_directed else [Is.PLAIN, Is.BOTH_WAYS])
        for form in dialect.texts
        for numbering in numberings(Call((form,)), dialect)
        if numbering is not STRINGS
    ]
    return [Candidate(False, 0, call) for call in calls]


def _is_direction(name: str) -> bool:
    return bool(re.fullmatch(ROLES["direction"], squeezed(name)))


def _best(candidates: Iterator[Candidate]) -> list[Candidate]:
    ranked = sorted(candidates, key=lambda candidate: candidate.cost)
    return [
        c for rare in (False, True) for c in [c for c in ranked if c.is_rare == rare][:_MOST_CALLS]
    ]


def _signatures(parameters: Sequence[Any] | None, most: int = 4) -> list[list[Parameter]]:
    """The one that is known, or else one of each length."""
    if parameters is not None:
        return [[Parameter(*p) for p in parameters]]
    return [[Parameter("?")] * count for count in range(most + 1)]


def _admits(parameters: Sequence[Any] | None, count: int) -> bool:
    """Whether so many arguments may be passed in order."""
    if parameters is None:
        return True
    known = [Parameter(*p) for p in parameters]
    return sum(p.is_required for p in known) <= count <= sum(not p.is_keyword for p in known)


def _arguments(parameters: Sequence[Parameter], forms: Sequence[Form | None]) -> str:
    """Those that have a default go by name."""
    return ", ".join(
        f"{p.name}={form.argument}" if p.is_keyword or not p.is_required else form.argument
        for p, form in zip(parameters, forms, strict=True)
        if form is not None
    )
