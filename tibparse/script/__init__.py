"""Tibetan writing: syllables, normal forms, transliteration and the map back to the input."""
