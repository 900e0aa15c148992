"""The reading desk: a local page, and the JSON API behind it."""
