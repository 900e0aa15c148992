"""Keeping other web sites away from the desk, which can write to its user's lexicon."""

import ipaddress
import re
from collections.abc import Mapping

from tibparse.web.fields import Refusal

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:]+))(?::[0-9]+)?")


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def check(headers: Mapping[str, str], only_loopback: bool) -> None:
    host, origin = headers.get("host", "").lower(), headers.get("origin")
    # A site can point its own name at this machine; the browser then sends that name as the Host.
    named = _HOST.fullmatch(host)
    if only_loopback and not (named and is_loopback(named[1] or named[2])):
        raise Refusal(403, "the desk answers only at localhost: the Host header names another site")
    schemes = ["http"] if only_loopback else ["http", "https"]
    if origin is not None and origin.lower() not in [f"{scheme}://{host}" for scheme in schemes]:
        raise Refusal(403, "the desk answers only its own page: the Origin header names another site")
