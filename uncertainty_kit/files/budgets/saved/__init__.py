"""The kit's own form of a budget, which is the same grid of cells in CSV and in XLSX."""
