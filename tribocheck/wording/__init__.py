"""Results and rules in plain text, for the terminal, the page and the note alike."""
