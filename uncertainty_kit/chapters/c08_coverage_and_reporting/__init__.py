"""Chapter 8. Coverage, rounding and reporting."""
