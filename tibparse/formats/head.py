"""How every self-contained HTML page begins: it runs no script and fetches nothing."""

import html


def page_head(title: str) -> str:
    """Up to the title; the caller adds its style and closes the head."""
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">
<title>{html.escape(title)}</title>
"""
