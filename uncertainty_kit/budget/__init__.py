"""A budget: its inputs and their sources, its cautions, and its sheet."""
