"""Phrases, clauses, roles and dependencies over a tagged sentence."""
