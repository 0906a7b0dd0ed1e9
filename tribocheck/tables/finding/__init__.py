"""Finds the table in a sheet: its header, its columns, and which rows are entries.

It knows no rule. A caller describes the columns that it can read as the fields of a `vocabulary`, and calls
`reading.read_table`. The work goes in this order:

1. `reading` chooses the sheet.
2. `header_block` finds the rows of the header, and `headers` reads each column's as a field and a unit.
3. `layout` says what every column is. For one that is no field, `likeness` grades how near it comes to one.
4. `walking` goes down the rows. `row_kinds` tells an entry from a total or a note, and `statements` finds what a
   title, a subheading or a jotted pair says of a field.

Nothing is read by a guess. What probably gives a field is refused, and what possibly does gets a warning.
"""
