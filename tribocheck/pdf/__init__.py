"""HTML to sealed PDF/A."""
