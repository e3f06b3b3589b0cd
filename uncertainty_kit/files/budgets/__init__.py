"""Budgets to and from files: a laboratory's own spreadsheet, and the kit's saved form."""
