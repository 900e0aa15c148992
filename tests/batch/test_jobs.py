import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tibparse.batch import processes
from tibparse.formats import FORMATS

SENTENCE = "རྒྱལ་པོས་རྟ་བྱིན་ནོ། །"


@pytest.fixture
def mixed(write, prose):
    write("in/a.txt", prose(90_000, padding=5000))
    write("in/b.txt", prose(250_000, 1, padding=4000).encode() + b"\xff")
    write("in/c.txt", "only English")
    write("in/d.txt", "")
    write("in/e.txt", SENTENCE)


@pytest.mark.parametrize("command", [f"{c} --format {f}" for c in FORMATS for f in FORMATS[c]])
def test_workers_give_the_bytes_and_messages_of_one_process(run, mixed, command):
    status, output, messages = alone = run(f"{command} in missing.txt")
    assert status == 2 and output
    assert [line.split(": ")[1] for line in messages.splitlines()] == ["in/b.txt", "in/c.txt", "missing.txt"]
    assert run(f"{command} in missing.txt --jobs 3") == alone


def test_messages_keep_their_place_in_the_output(mixed, start):
    alone, spread = (
        start(f"tibparse tag in -j {jobs}", stdout=subprocess.PIPE, stderr=subprocess.STDOUT).communicate()[0]
        for jobs in (1, 2)
    )
    assert "in/b.txt" in alone and spread == alone


def test_spawned_workers_get_the_users_lexicon(run, write, prose, monkeypatch):
    monkeypatch.setattr(processes, "START_METHOD", "spawn")
    write("a.txt", prose(50_000))
    write("own.yaml", "format: 1\nwords:\n  གསེར: {pos: PROPN}\n")
    assert run("tag a.txt --lexicon own.yaml -j 2") == run("tag a.txt --lexicon own.yaml") != run("tag a.txt")


@pytest.mark.parametrize("command", ["segment", "parse --format html", "parse --format svg"])
def test_a_file_that_fails_midway_leaves_nothing_in_the_output_file(run, mixed, command):
    good = run(f"{command} in/a.txt in/e.txt")[1]
    assert len(run(f"{command} in/b.txt in/e.txt")[1]) > len(run(f"{command} in/e.txt")[1])
    assert run(f"{command} in/b.txt in/a.txt in/b.txt in/e.txt in/b.txt -o all")[0] == 2
    assert Path("all").read_text("utf-8") == good


def test_the_output_file_is_left_alone_if_every_input_fails(run, mixed, write):
    output = write("all.txt", "earlier")
    status, _, messages = run("tag in/b.txt missing.txt -o all.txt -j 2")
    assert (status, len(messages.splitlines()), output.read_text()) == (2, 2, "earlier")
    assert sorted(os.listdir()) == ["all.txt", "in"]


def test_a_device_is_a_file(run, mixed):
    assert run("segment in -o", os.devnull)[0] == 2


@pytest.mark.parametrize(
    "flags", [["-j", "-1"], ["-j", "2", "--scheduler", "x"], ["--scheduler", ""], ["-o", ""]]
)
def test_bad_flags(run, flags):
    status, output, messages = run("tag --text ཀ", *flags)
    assert (status, output, len(messages.splitlines())) == (2, "", 1)


def test_one_process_imports_nothing_for_many(cli):
    imported = cli("tag", "--text", SENTENCE, env={"PYTHONPROFILEIMPORTTIME": "1"}).stderr
    assert "tibparse.batch.job" in imported
    for module in ("multiprocessing", "distributed", "sqlite3", "_termui_impl", "pickle"):
        assert module not in imported


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
class TestStopping:
    @pytest.fixture
    def busy(self, start, prose, until):
        """A run that waits for more input, and its workers."""
        process = start("tibparse segment --jobs 2 -o out.txt", stdin=subprocess.PIPE)
        process.stdin.write(prose(700_000, padding=4000))
        process.stdin.flush()

        def workers():
            stats = map(self.stat, filter(str.isdigit, os.listdir("/proc")))
            found = [pid for pid, _, parent in filter(None, stats) if parent == process.pid]
            return len(found) == 2 and found

        return process, until(workers)

    @staticmethod
    def stat(pid):
        try:
            state, parent = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[:2]
        except OSError:
            return None
        return None if state == "Z" else (int(pid), state, int(parent))

    def test_ctrl_c(self, busy, tmp_path):
        process, workers = busy
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=60)[1].strip(), process.returncode) == ("", 130)
        assert not any(map(self.stat, workers)) and not list(tmp_path.iterdir())

    def test_workers_end_with_a_killed_parent(self, busy, until):
        process, workers = busy
        process.kill()
        assert until(lambda: not any(map(self.stat, workers)))

    def test_a_killed_worker(self, busy, prose, tmp_path):
        process, workers = busy
        os.kill(workers[0], signal.SIGKILL)
        messages = process.communicate(prose(700_000, padding=4000), timeout=60)[1]
        assert messages == "tibparse: a worker process died (killed, perhaps for lack of memory)\n"
        assert process.returncode == 2 and not list(tmp_path.iterdir())
