"""``certify bench``. The tables are Markdown, and each row is printed as it is measured."""

from collections.abc import Iterable, Sequence

import click

from certify._bench import growth, slow_certificates
from certify._bench.measure import environment
from certify._bench.targets import TARGETS, Target
from certify._cli.exits import ExitCode

_TARGET_JOBS = list(dict.fromkeys(target.job for target in TARGETS))
_OTHER_JOBS = ["growth", "shapes", "checkers"]
_FEWEST_EDGES = 200


@click.command()
@click.argument("jobs", nargs=-1, type=click.Choice(_TARGET_JOBS + _OTHER_JOBS), metavar="[JOB]...")
@click.option(
    "--scale",
    type=click.FloatRange(0, 10, min_open=True),
    default=1.0,
    help="Multiply every size by this. The targets are judged only at 1.",
)
def bench(jobs: tuple[str, ...], scale: float) -> ExitCode:
    """Time us, with the proof, beside the installed peers.

    With no JOB, run every race (a few minutes): edge-paths, vertex-paths, flow, eulerian,
    pendant-pair, edge-connectivity, vertex-connectivity, t-paths, two-pairs, start-up, memory.

    Three more jobs show how our costs grow from 10^4 to 10^6 edges: growth (typical inputs),
    shapes (those that hurt) and checkers (certificates built to be slow).

    Exits 1 if a peer's value differs from ours.
    """
    click.echo("; ".join(f"{key}: {value}" for key, value in environment().items()))
    sizes = sorted({_scaled(10**power, scale) for power in (4, 5, 6)})
    targets = [target for target in TARGETS if target.job in jobs or not jobs]
    all_agree = _races(targets, scale) if targets else True
    if "growth" in jobs:
        _growth(growth.typical(), sizes)
    if "shapes" in jobs:
        _growth(growth.hurtful(), sizes)
    if "checkers" in jobs:
        table = _Table({"Certificate": 31, **{f"ns per byte at {m:,}": 0 for m in sizes}})
        for name in slow_certificates.BUILDERS:
            table.print(name, *(f"{slow_certificates.pace(name, m):.0f}" for m in sizes))
    return ExitCode.OK if all_agree else ExitCode.FAULT_FOUND


def _scaled(edges: int, scale: float) -> int:
    return max(min(edges, _FEWEST_EDGES), round(edges * scale))


def _races(targets: Sequence[Target], scale: float) -> bool:
    columns = {"Job": 19, "Input": 14, "Edges": 9, "Ours": 8, "Theirs": 8, "Yardstick": 26}
    table = _Table({**columns, "Ratio": 6, "At most": 0, "Met": 0, "Values": 6})
    all_agree = True
    for target in targets:
        m = _scaled(target.edges, scale)
        start = target.job, target.input, f"{m:,}"
        try:
            ours, theirs, agree = target.run(m)
        except ModuleNotFoundError as missing:
            table.print(*start, "", "", f"{missing.name} is not installed", "", "", "", "")
            continue
        times = (
            (f"{ours:.0f} MB", "")
            if target.yardstick == "MB"
            else (f"{ours:.3f} s", f"{theirs:.3f} s")
        )
        met = "" if scale != 1 else "yes" if ours / theirs <= target.at_most else "NO"
        values = {None: "", True: "agree", False: "DIFFER"}[agree]
        ratio = f"{ours / theirs:.3g}"
        table.print(*start, *times, target.yardstick, ratio, f"{target.at_most:g}", met, values)
        all_agree &= agree is not False
    return all_agree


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
        padded = (cell.ljust(width) for cell, width in zip(cells, self._widths, strict=True))
        click.echo(f"| {' | '.join(padded)} |")
