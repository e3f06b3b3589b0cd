"""Chapter 5. Distributions."""
