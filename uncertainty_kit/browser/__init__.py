"""The website's Python, which Pyodide runs in a worker. The page's side of each message is in website/live/."""
