"""From one design to its verdict."""
