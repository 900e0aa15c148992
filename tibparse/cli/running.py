"""Running `segment`, `tag`, `parse` or `explain` over their inputs."""

from collections.abc import Iterator, Mapping
from typing import Any

import click

from tibparse.batch.job import Job, Worker
from tibparse.cli import common
from tibparse.errors import InputError
from tibparse.formats import Style

job_options = common.together(
    common.input_options,
    common.output_option,
    click.option("--wylie", is_flag=True, help="Print Tibetan in Wylie (EWTS)."),
    common.analysis_options,
)


def run(command: str, flags: Mapping[str, Any]) -> int:
    """Gives the exit status: 2 if some file could not be read, though the others were done."""
    style = Style(command, flags["format"], flags["wylie"], flags.get("alternatives", 0))
    job = Job(common.options_from(flags), style)
    files = common.input_files(flags)
    worker = Worker(job)
    failed: list[str] = []

    def parts() -> Iterator[str]:
        if flags["text"] is not None:
            yield from map(
                worker.render, worker.pipeline.read_text(common.typed_text(flags["text"]), common.warn)
            )
        for file in files:
            try:
                yield from map(worker.render, worker.pipeline.read_file(file, common.warn))
            except InputError as error:
                failed.append(file)
                if len(failed) == len(files):
                    raise
                common.warn(str(error))

    with common.output_stream(flags["output"], [*files, *job.options.user_files()]) as stream:
        for part in worker.writer.assemble(parts()):
            stream.write(common.encoded(part))
    return 2 if failed else 0
