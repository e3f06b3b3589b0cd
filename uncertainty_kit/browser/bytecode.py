"""Run by Pyodide while the site is built, since bytecode suits only the Python that made it.

Compiling is most of the time that an import takes in a browser. This file imports nothing of ours.
"""

import marshal
import warnings
from importlib.util import MAGIC_NUMBER
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


def compile_zip(source: str, target: str) -> None:
    with ZipFile(source) as given, ZipFile(target, "w") as made, warnings.catch_warnings(action="ignore"):
        for name in given.namelist():
            content = given.read(name)
            if name.endswith(".py"):
                code = compile(content, name, "exec", dont_inherit=True)
                name, content = f"{name}c", MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
            made.writestr(ZipInfo(name), content, ZIP_DEFLATED)
