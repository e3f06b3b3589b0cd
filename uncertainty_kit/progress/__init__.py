"""What a learner has done so far, and the home page that shows it."""
