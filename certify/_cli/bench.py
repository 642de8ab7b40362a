"""``certify bench``. The tables are Markdown, and each row is printed as it is measured."""

from collections.abc import Iterable, Sequence

import click

from certify._bench import checkers, growth, proved, reading
from certify._bench.measure import environment
from certify._bench.races import Absent, Outcome, Race
from certify._cli.exits import ExitCode
from certify._problems import parts
from certify_checkers.errors import InputError, show, suggestion

_OTHER_JOBS = ("growth", "shapes", "checkers")
_FEWEST_EDGES = 200


@click.command()
@click.argument("jobs", nargs=-1, metavar="[JOB]...")
@click.option(
    "--scale",
    type=click.FloatRange(0, 10, min_open=True),
    default=1.0,
    help="Multiply every size by this. The targets are judged only at 1.",
)
@click.option("--seed", type=int, default=0, metavar="S", help="Another seed gives other inputs.")
@click.option(
    "--input", "wanted", default="", metavar="TEXT", help="Only inputs with this in their name."
)
@click.option(
    "--tenfold", is_flag=True, help="Show how each side's time grows from a tenth of the size."
)
@click.option("--list", "only_list", is_flag=True, help="List the races, and run none.")
def bench(
    jobs: tuple[str, ...], scale: float, seed: int, wanted: str, tenfold: bool, only_list: bool
) -> ExitCode:
    """Time us, with the proof, beside the fastest installed peer.

    With no JOB, run every race; --list names them. Three more jobs show how our costs grow from
    10^4 to 10^6 edges: growth (typical inputs), shapes (those that hurt) and checkers
    (certificates built to be slow).

    Exits 1 if a peer's value differs from ours.
    """
    every = all_races()
    known = [*dict.fromkeys(race.job for race in every), *_OTHER_JOBS]
    if unknown := [job for job in jobs if job not in known]:
        raise InputError(f"unknown job {show(unknown[0])}; {suggestion(unknown[0], known)}")
    races = [race for race in every if (race.job in jobs or not jobs) and wanted in race.input]
    if wanted and not races:
        raise InputError(f"no race has {show(wanted)} in the name of its input; see --list")
    if only_list:
        for race in races:
            click.echo(f"{race.job}: {race.input}, {race.edges:,} edges")
        return ExitCode.OK

    click.echo("; ".join(f"{key}: {value}" for key, value in environment().items()))
    all_agree = _races(races, scale, seed, tenfold) if races else True
    sizes = sorted({_scaled(10**power, scale) for power in (4, 5, 6)})
    if "growth" in jobs:
        _growth(growth.typical(), sizes)
    if "shapes" in jobs:
        _growth(growth.hurtful(), sizes)
    if "checkers" in jobs:
        table = _Table({"Certificate": 40, **{f"ns per byte at {m:,}": 0 for m in sizes}})
        for name, build in checkers.builders().items():
            table.print(name, *(f"{checkers.pace(build, m):.0f}" for m in sizes))
    return ExitCode.OK if all_agree else ExitCode.FAULT_FOUND


def all_races() -> list[Race]:
    """Every problem's races, and those of reading files and of the proved checker."""
    own = [race for _, jobs in parts("bench") for race in jobs.RACES]
    return [*own, *reading.RACES, *proved.RACES]


def _scaled(edges: int, scale: float) -> int:
    return max(min(edges, _FEWEST_EDGES), round(edges * scale))


def _races(races: Sequence[Race], scale: float, seed: int, tenfold: bool) -> bool:
    names = {
        "Job": max(len(race.job) for race in races),
        "Input": max(len(race.input) for race in races),
    }
    times = {"Ours": 8, "Solve": 7, "Check": 7, "Theirs": 8, "Yardstick": 26}
    growths = {"Our growth": 0, "Theirs too": 0} if tenfold else {}
    table = _Table(
        {**names, "Edges": 9, **times, **growths, "Ratio": 6, "At most": 0, "Met": 0, "Values": 6}
    )
    all_agree, advice = True, []
    for race in races:
        m = _scaled(race.edges, scale)
        try:
            outcome = race.run(m, seed)
            cells = _times(outcome)
            if tenfold:
                small = race.run(_scaled(m, 0.1), seed)
                cells += [_ratio(outcome.ours, small.ours), _ratio(outcome.theirs, small.theirs)]
        except Absent as absence:
            table.print(race.job, race.input, f"{m:,}", *[""] * 4, "skipped: no peer")
            advice += str(absence).split("; ")
            continue
        target = met = ""
        if race.at_most is not None:
            target = f"{race.at_most:g}"
            met = (
                ""
                if scale != 1
                else "yes"
                if outcome.ours <= race.at_most * outcome.theirs
                else "NO"
            )
        values = {None: "", True: "agree", False: "DIFFER"}[outcome.agree]
        table.print(
            race.job,
            race.input,
            f"{m:,}",
            *cells,
            _ratio(outcome.ours, outcome.theirs),
            target,
            met,
            values,
        )
        all_agree &= outcome.agree is not False
        advice += outcome.absent
    if advice:
        click.echo("\n" + "\n".join(f"Skipped a peer. {line}" for line in dict.fromkeys(advice)))
    return all_agree


def _times(outcome: Outcome) -> list[str]:
    if outcome.yardstick == "MB":
        return [f"{outcome.ours:.0f} MB", "", "", "", "MB"]
    seconds = [outcome.ours, *(outcome.shares or (None, None)), outcome.theirs]
    return [
        *("" if x is None else f"{x:.{3 if x > 0.01 else 4}f} s" for x in seconds),
        outcome.yardstick,
    ]


def _ratio(a: float, b: float) -> str:
    return f"{float(f'{a / b:.3g}'):g}" if b else ""


def _growth(series: Iterable[growth.Series], sizes: Sequence[int]) -> None:
    click.echo("\nEach cell: seconds to solve + to check, witness size, the process's peak memory.")
    table = _Table({"Problem": 12, "Input": 13, **{f"{m:,} edges": 31 for m in sizes}})
    for one in series:
        costs = (growth.cost(one, m) for m in sizes)
        table.print(one.problem, one.input, *map(_cell, costs))


def _cell(cost: growth.Cost | None) -> str:
    if cost is None:
        return f"over {growth.PATIENCE} s"
    return "{:.3f} + {:.3f}, {:.1f} MB, {:.0f} MB".format(*cost)


class _Table:
    """Prints its header at once. `columns` gives each title its least width."""

    def __init__(self, columns: dict[str, int]) -> None:
        self._widths = [max(len(title), width) for title, width in columns.items()]
        click.echo()
        self.print(*columns)
        self.print(*("-" * width for width in self._widths))

    def print(self, *cells: str) -> None:
        filled = [*cells, *[""] * (len(self._widths) - len(cells))]
        padded = (cell.ljust(width) for cell, width in zip(filled, self._widths, strict=True))
        click.echo(f"| {' | '.join(padded)} |")
