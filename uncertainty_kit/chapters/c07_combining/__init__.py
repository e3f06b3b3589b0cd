"""Chapter 7. Combining."""
