"""An index of a library in one SQLite file, and searching it. docs/search.md gives the format."""
