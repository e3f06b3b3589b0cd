"""Budgets as people read them, and the HTML that sheets and feedback share."""
