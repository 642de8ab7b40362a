"""``certify check``."""

import click

from checkers.__main__ import check_file


@click.command()
@click.argument("file")
def check(file: str) -> int:
    """Check a certificate, or one a line, and say what it proves."""
    return check_file(file)
