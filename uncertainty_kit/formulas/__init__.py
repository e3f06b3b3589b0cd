"""Typed formulas: their syntax, their dimensions and their slopes."""
