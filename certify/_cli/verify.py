"""``certify verify`` and ``certify report``."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from certify._cli.exits import ExitCode
from certify._cli.running import conduct, publish, run_options
from certify._report import folder, saved
from certify._testing.runs import campaign

_FOLDER = click.Path(file_okay=False, path_type=Path)


@click.command()
@click.option("--out", type=_FOLDER, default="reports/latest", metavar="DIR", show_default=True)
@run_options
@click.option(
    "--zoo-seeds",
    type=click.IntRange(0, 1000),
    metavar="N",
    help="Hunt each wrong solver of the zoo with N seeds.  [default: 1, or 0 in a short run]",
)
def verify(**options: Any) -> ExitCode:
    """Test your solver, or else every algorithm and checker of ours, and write a report.

    \b
        certify verify --solver my_flow.py:dinic --problem max-flow
        certify verify --command ./solver --problem max-flow

    Your solver gets a verdict for each trait, from small graphs to large numbers, depth and time.
    A fault exits with 1; a limit, such as an overflow at 2^31, does so only with --strict.

    A FILE holds graphs or cases, which are tried too.
    """
    return conduct("verify", **options)


@click.command()
@click.argument("folders", nargs=-1, required=True, type=Path, metavar="DIR...")
@click.option(
    "--out", type=_FOLDER, metavar="DIR", help="[default: DIR itself; for several, reports/merged]"
)
def report(folders: Sequence[Path], out: Path | None) -> ExitCode:
    """Render saved runs again, merged into one report."""
    folders = [f.parent if f.name == "report.json" and f.is_file() else f for f in folders]
    runs = []
    for source in folders:
        so_far = campaign.unfinished(source)
        runs += [so_far] if so_far else saved.runs(source)
    out = out or (folders[0] if len(folders) == 1 else Path("reports/merged"))
    folder.refuse_foreign_files(out)
    return publish(runs, out)
