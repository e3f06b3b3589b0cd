"""Chapter 17. Calibration lines."""
