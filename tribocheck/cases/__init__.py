"""Case files and their inputs, read against a rule."""
