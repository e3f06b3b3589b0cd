"""The mathematics of the GUM: floats and arrays in, frozen results out. No units, files or drawing."""
