"""``certify algorithms``."""

import click

from certify._problems import PROBLEMS


@click.command()
def algorithms() -> None:
    """List each algorithm with its source, bound and witness."""
    page = click.HelpFormatter(max_width=100)
    page.write_text("The default is the first algorithm of its problem that applies.")
    for problem in PROBLEMS.values():
        with page.section(problem.name):
            for a in problem.algorithms:
                page.write_text(a.name)
                with page.indentation():
                    page.write_dl(
                        [("source", a.source), ("bound", a.bound), ("witness", a.witness)]
                    )
    click.echo(page.getvalue(), nl=False)
