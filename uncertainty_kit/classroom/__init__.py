"""Marking with nbgrader. A course folder's nbgrader_config.py calls `configure`, so that name stays."""

from .settings import configure

__all__ = ["configure"]
