"""What people type (quantities, formulas, sources), and the budget that is built from it."""
