"""Chapter 14. Choosing k."""
