"""Chapter 11. Models and tangent slopes."""
