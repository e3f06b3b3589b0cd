"""Chapter 3. Calculators and scaling."""
