"""Chapter 6. Standard uncertainty: Type A and Type B."""
