"""Chapter 1. Measurement and doubt."""
