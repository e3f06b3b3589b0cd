"""An assignment as a form, built from the questions that it declares. It needs ipywidgets, and no Jupyter server."""
