"""The note as a Word file: a working copy, with editable equations."""
