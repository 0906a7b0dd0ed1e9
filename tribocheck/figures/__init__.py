"""Sketches and charts."""
