"""The course's content: a folder for each chapter, with its figures, its explorers and its questions."""
