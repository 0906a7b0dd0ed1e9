"""Text and YAML files, read with the place of every key."""
