"""Reading an answer into values. This needs no key, and gives no marks."""
