"""The laws of a verdict, and the other tests that `rules test` puts a pack to."""
