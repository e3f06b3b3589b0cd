"""A link that holds a whole file, so that it needs no server."""

import base64

from markupsafe import Markup

_STYLE = "display:inline-block;padding:6px 14px;margin:4px 8px 4px 0;border-radius:3px;background:#0065a0;color:#fff"


def download_link(label: str, name: str, content: bytes) -> Markup:
    link = Markup('<a download="{}" style="{}" href="data:application/octet-stream;base64,{}">{}</a>')
    return link.format(name, _STYLE, base64.b64encode(content).decode(), label)
