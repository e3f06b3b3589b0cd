"""Chapter 2. Repeated readings."""
