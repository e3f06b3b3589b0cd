"""Questions, each student's numbers, the mistakes that people make, and feedback. Knows nothing of nbgrader.

Released assignments call `Assignment`, so it stays from release to release. The rest is private.
"""

from .assignment import Assignment

__all__ = ["Assignment"]
