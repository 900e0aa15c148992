"""The command `parse`."""

from typing import Any

import click

from tibparse.cli.common import format_option
from tibparse.cli.running import job_options, run
from tibparse.formats import FORMATS


@click.command()
@format_option(FORMATS["parse"])
@click.option(
    "--alternatives",
    type=click.IntRange(min=0),
    default=0,
    metavar="N",
    help="After each sentence, give up to N other readings that come close.",
)
@job_options
def parse(**flags: Any) -> int:
    """Show each sentence's phrases and clauses, and who does what to whom.

    A FILE may be a folder, or - (the default) for standard input.

    \b
    Example:
      tibparse parse --text 'རྒྱལ་པོས་རྟ་བྱིན་ནོ། །' --alternatives 2
    """
    return run("parse", flags)
