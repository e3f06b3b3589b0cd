"""Running code that nobody has vouched for, within limits. Knows nothing of nbgrader or of marks."""
