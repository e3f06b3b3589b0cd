"""The one reader and the one formatter of numbers, units, amounts and the names of distributions."""
