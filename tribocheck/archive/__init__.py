"""The register of notes, and what people decide in it."""
