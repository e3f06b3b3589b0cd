"""Chapter 4. Where uncertainty comes from."""
