"""Tables as people save or paste them, read into rows of text. Knows nothing of what a table is about."""
