"""Hackett's five steps, a module each, and the lattice of readings that they share."""
