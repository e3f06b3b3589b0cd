"""Chapter 13. Correlation."""
