"""Showing things in a notebook: markup, live widgets and figures. Only the figures need matplotlib."""
