"""Chapter 15. Separating causes: analysis of variance."""
