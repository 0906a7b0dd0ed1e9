"""Finds the table in a sheet: its header, its columns, and which rows are designs."""
