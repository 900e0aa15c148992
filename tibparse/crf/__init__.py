"""The statistical half: conditional random fields that tag syllables, each design a recipe in data."""
