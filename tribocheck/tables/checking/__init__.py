"""Checks the rows of a table, and makes their notes."""
