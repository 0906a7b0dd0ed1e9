"""Formulas and symbols in print."""
