"""Chapter 16. When the tangent fails."""
