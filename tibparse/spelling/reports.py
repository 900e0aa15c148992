"""Flags as lines for an editor to jump to, and as JSON Lines."""

import json
import re

from tibparse.spelling.flag import Flag


def _on_one_line(text: str) -> str:
    return re.sub(r"\s*[\r\n\v\f\x85\u2028\u2029]\s*", "↵", text)


def text_line(flag: Flag) -> str:
    folio = f"[{flag.folio}] " if flag.folio else ""
    suggestions = " → " + ", ".join(flag.suggestions) if flag.suggestions else ""
    trust = f"{flag.confidence:.2f}" + (", sure" if flag.sure else "")
    line = f"{flag.file}:{flag.line}:{flag.column}: {folio}{flag.text}{suggestions}"
    return _on_one_line(f"{line} ({flag.kind}, {trust}) {flag.message}") + "\n"


def json_line(flag: Flag) -> str:
    line = json.dumps(flag._asdict(), ensure_ascii=False)
    # Some readers of lines break at these too.
    return re.sub("[\x85\u2028\u2029]", lambda match: f"\\u{ord(match[0]):04x}", line) + "\n"
