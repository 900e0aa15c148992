"""One command's work on a passage, from a description that can be sent to another process."""

from typing import NamedTuple

from tibparse.formats import Style, make_writer
from tibparse.options import Options
from tibparse.pipeline import Pipeline
from tibparse.script.chunk import Chunk


class Job(NamedTuple):
    options: Options
    style: Style


class Worker:
    def __init__(self, job: Job) -> None:
        self.pipeline = Pipeline(job.options)
        self.writer = make_writer(self.pipeline, job.style)
        self._parse = job.style.command == "parse"

    def render(self, passage: Chunk) -> str:
        return self.writer.render(self.pipeline.analyse(passage, self._parse))
