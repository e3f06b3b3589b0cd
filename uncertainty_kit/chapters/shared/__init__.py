"""What several chapters use: figures of the learner's own numbers, and the card that asks a question."""
