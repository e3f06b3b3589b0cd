"""Chapter 18. From budget to certificate."""
