"""Chapter 9. Your first budget."""
