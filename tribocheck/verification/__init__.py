"""What one PDF proves: its seal, results, pages and signatures."""
