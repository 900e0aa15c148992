import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path

import pytest

LIBRARY = (
    "[1a.1]རྒྱལ་པོས་བློན་པོ་ལ་རྟ་བྱིན་ནོ། །\n[1a.2]བློན་པོ་རི་ལ་སོང་ངོ་། །<b>དེས་མེ་ཏོག་མཐོང་ངོ་། །\n[1b.1]བུ་མོས་ཆུ་འཐུངས་སོ། །\n"
)


class Server:
    def __init__(self, port, lexicon):
        self.port = port
        self.url = f"http://127.0.0.1:{port}/"
        self.lexicon = lexicon

    def connect(self):
        return HTTPConnection("127.0.0.1", self.port, timeout=300)

    def request(self, path, body=None, headers=None):
        """Gives the status, and the answer: decoded if it is JSON."""
        connection = self.connect()
        try:
            connection.request("GET" if body is None else "POST", path, body, headers or {})
            response = connection.getresponse()
            content = response.read()
        finally:
            connection.close()
        is_json = response.getheader("Content-Type") == "application/json"
        return response.status, json.loads(content) if is_json else content

    def post(self, job, status=200, **fields):
        got, answer = self.request(f"/api/{job}", json.dumps(fields).encode())
        assert got == status, answer
        return answer


@pytest.fixture(scope="session")
def serving():
    pytest.importorskip("starlette")
    pytest.importorskip("uvicorn")

    @contextmanager
    def serve(*flags, env=None):
        command = [sys.executable, "-m", "tibparse", "serve", "--port", "0", *map(str, flags)]
        env = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2]), **(env or {})}
        with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8", env=env) as process:
            try:
                greeting = process.stderr.readline() + process.stderr.readline()
                found = re.search(r"http://127\.0\.0\.1:(\d+)/.*\n.*corrections go to (.*)", greeting)
                assert found, greeting
                yield Server(int(found[1]), Path(found[2]))
            finally:
                process.terminate()
            assert "Traceback" not in process.stderr.read()

    return serve


@pytest.fixture(scope="session")
def running(serving, cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    (folder / "tale.txt").write_text(LIBRARY, "utf-8")
    assert cli("index", "tale.txt", "--index", "tales.idx", cwd=folder).returncode == 0
    # The desk must manage with the index alone.
    (folder / "tale.txt").unlink()
    with serving("--lexicon", folder / "mine.yaml", "--index", folder / "tales.idx") as server:
        yield server


@pytest.fixture
def server(running):
    """The desk, with no corrections yet."""
    running.lexicon.unlink(missing_ok=True)
    return running


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    """Chromium as on a machine with no Tibetan font."""
    playwright = pytest.importorskip("playwright.sync_api")
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        pytest.skip("chromium is not on PATH")
    folder = tmp_path_factory.mktemp("fonts")
    (folder / "fonts.conf").write_text(
        f"<fontconfig><dir>/usr/share/fonts</dir><cachedir>{folder}</cachedir><selectfont><rejectfont>"
        "<glob>*ibetan*</glob></rejectfont></selectfont></fontconfig>"
    )
    playwright.expect.set_options(timeout=60_000)
    with playwright.sync_playwright() as driver:
        env = {**os.environ, "FONTCONFIG_FILE": str(folder / "fonts.conf")}
        chromium = driver.chromium.launch(executable_path=path, env=env)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A page that fails its test if a script breaks, a dialog opens or a rule of its policy is broken."""
    faults = []
    context = browser.new_context(viewport={"width": 1280, "height": 800})
    page = context.new_page()
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    yield page
    context.close()
    assert not faults


@pytest.fixture(scope="session")
def fonts_of():
    """The fonts in which an element is really drawn, each with whether the page supplied it."""

    def fonts(page, selector):
        page.evaluate("document.fonts.ready")
        tools = page.context.new_cdp_session(page)
        tools.send("DOM.enable")
        tools.send("CSS.enable")
        root = tools.send("DOM.getDocument")["root"]["nodeId"]
        node = tools.send("DOM.querySelector", {"nodeId": root, "selector": selector})
        used = tools.send("CSS.getPlatformFontsForNode", node)["fonts"]
        return {(font["familyName"], font["isCustomFont"]) for font in used}

    return fonts
