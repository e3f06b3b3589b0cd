"""Chapter 10. Conformity."""
