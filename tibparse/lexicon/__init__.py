"""The lexicons: their schema, how layers combine, and the compiled trie."""
