"""Chapter 12. The law of propagation."""
