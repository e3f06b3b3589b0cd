# A learner's kernel runs this file when it starts, in the notebook's own namespace. So it leaves no names
# behind, not even a docstring.
from uncertainty_kit.display.accidents import watch

watch()
del watch
