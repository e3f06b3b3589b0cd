"""What Python needs in a browser, in bundles that a page fetches only when it imports them."""

import json
import re
from collections.abc import Iterator, Mapping
from importlib.metadata import distribution
from pathlib import Path
from zipfile import ZipFile

from ...browser.libraries import JAPANESE_FONT

Files = dict[str, bytes]
_PACKAGE = Path(__file__).resolve().parents[2]
_NOT_FOR_A_BROWSER = ("authoring", "classroom", "lab_config", "lessons", "_material", "cli.py", "launcher.py")

COMPILED = {  # from Pyodide
    "numpy": "numpy",
    "matplotlib": "matplotlib contourpy cycler kiwisolver packaging pillow pyparsing python-dateutil six",
    "scipy": "scipy openblas",
}
_PLAIN = {  # from this environment, so they are the versions that the notebooks use
    "widgets": "ipywidgets comm traitlets jinja2 markupsafe markdown-it-py mdurl",
    "pint": "pint flexcache flexparser platformdirs typing-extensions",
    "sympy": "sympy mpmath",
    "workbooks": "openpyxl et-xmlfile xlsxwriter",
    "chardet": "chardet",
    "rich": "rich",
}
_UNUSED = re.compile(
    r"(^|/)(tests?|testsuite|benchmarks|__pycache__|include|sample_data|web_backend|images|zoneinfo|scipy/misc)/"
    r"|^\.\.|\.(pyi|pyx|pxd|pyd|a|h|c|afm)$|\.dist-info/(?!.*(LICEN|COPYING|NOTICE))|isympy"
    r"|DejaVuSerif|DejaVuSansMono-|PIL/_(webp|imagingft)"
)
_FONT = "matplotlib_fontja/fonts/ipaexg.ttf"


def _from_wheel(path: Path) -> Iterator[tuple[str, bytes]]:
    with ZipFile(path) as wheel:
        yield from ((name, wheel.read(name)) for name in wheel.namelist() if name[-1] != "/")


def _from_environment(name: str) -> Iterator[tuple[str, bytes]]:
    """Without any compiled part, which each of these has only to go faster."""
    for file in distribution(name).files or ():
        if file.suffix != ".so" and not _UNUSED.search(file.as_posix()):
            yield file.as_posix(), Path(file.locate()).read_bytes()


def _kit() -> Files:
    paths = (path for path in sorted(_PACKAGE.rglob("*")) if path.suffix in (".py", ".html", ".css"))
    return {
        path.relative_to(_PACKAGE.parent).as_posix(): path.read_bytes()
        for path in paths
        if path.relative_to(_PACKAGE).parts[0] not in _NOT_FOR_A_BROWSER
    }


def _font_list(drawing: Files) -> bytes:
    """The wheel's own has another version's number, so matplotlib would search for fonts on every page."""
    fonts = json.loads(drawing["matplotlib/fontlist.json"])
    (version,) = re.findall(rb"__version__ = (\d+)", drawing["matplotlib/font_manager.py"])
    kept = [one for one in fonts["ttflist"] if f"matplotlib/mpl-data/{one['fname']}" in drawing]
    return json.dumps(fonts | {"_version": int(version), "ttflist": kept, "afmlist": []}).encode()


def bundles(wheels: Mapping[str, Path]) -> dict[str, Files]:
    """Each bundle's files, by their paths in site-packages."""
    found = {"kit": _kit()}
    for bundle, names in COMPILED.items():
        files = (pair for name in names.split() for pair in _from_wheel(wheels[name]))
        found[bundle] = {path: content for path, content in files if not _UNUSED.search(path)}
    for bundle, names in _PLAIN.items():
        found[bundle] = dict(pair for name in names.split() for pair in _from_environment(name))
    font = dict(_from_environment("matplotlib-fontja"))
    found[JAPANESE_FONT] = {path: content for path, content in font.items() if not path.endswith(".py")}
    # Every figure opens that font, so a small one stands in its place until there is Japanese to draw.
    drawing = found["matplotlib"]
    drawing[_FONT] = drawing["matplotlib/mpl-data/fonts/ttf/DejaVuSansDisplay.ttf"]
    drawing["matplotlib_fontja-0.dist-info/METADATA"] = b"Name: matplotlib-fontja\n"
    drawing["matplotlib/fontlist.json"] = _font_list(drawing)
    # Student's t needs less than half of SciPy.
    for path in list(found["scipy"]):
        if part := re.match(r"scipy/([a-z]+)/", path):
            found.setdefault(f"scipy.{part[1]}", {})[path] = found["scipy"].pop(path)
    return found


def modules_in(bundle: str, files: Files) -> set[str]:
    """Those whose import calls for it."""
    if "." in bundle:
        return {bundle}
    return {path.partition("/")[0].removesuffix(".py") for path in files if path.endswith(".py")}
