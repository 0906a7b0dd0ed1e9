"""Rule packs: their files, how a rule is put together, and all that can be known to be wrong with it."""
