"""`site --serve`: a browser will not run Python for a page that was opened as a file."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import ClassVar

from ...errors import UncertaintyError

PORT = 8000  # always the same, because a browser keeps a learner's progress by address


class _Files(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, where they are often wrong.
    extensions_map: ClassVar = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}  # type: ignore[misc]

    def log_message(self, *_: object) -> None:
        pass


def server_for(folder: Path, port: int = PORT) -> ThreadingHTTPServer:
    """Only this computer can reach it."""
    try:
        return ThreadingHTTPServer(("127.0.0.1", port), partial(_Files, directory=str(folder)))
    except OSError as error:
        raise UncertaintyError(
            f"The site is built, but it cannot be served on port {port} ({error.strerror}). "
            "If it is already being served, load its page again."
        ) from None
