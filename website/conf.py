"""Sphinx's settings. Build with `python run.py site`, which gathers the pages and fetches MathJax first."""

from importlib.resources import files

project = html_title = "Measurement uncertainty, hands on"
language = "en"
extensions = ["myst_nb"]

# The notebooks are committed with their outputs, and without widgets.
nb_execution_mode = "off"
nb_ipywidgets_js: dict[str, dict[str, str]] = {}
myst_enable_extensions = ["colon_fence", "dollarmath"]
myst_heading_anchors = 4
smartquotes = False  # or --out would gain a dash
highlight_language = "text"
mathjax_path = "mathjax/tex-chtml.js"

html_theme = "sphinx_book_theme"
html_static_path = ["static", str(files("uncertainty_kit") / "lab_config/extensions/uncertainty-kit/static/presses.js")]
html_css_files = ["course.css"]
html_js_files = ["scrolling.js", "enlarging.js", "presses.js"]
html_favicon = "static/favicon.svg"
html_copy_source = False
html_use_index = False
html_context = {"default_mode": "auto"}
html_theme_options = {
    "navbar_persistent": [],  # or a second header appears, whose hidden button takes over the phone's menu
    "use_download_button": False,
    "use_fullscreen_button": False,
    "footer_content_items": ["extra-footer.html"],
    "extra_footer": "The words, figures and code are under the MIT licence.",
    "search_bar_text": "Search the course",
    "pygments_light_style": "a11y-high-contrast-light",
    "pygments_dark_style": "a11y-high-contrast-dark",
}

if tags.has("alone"):  # noqa: F821  (Sphinx supplies it.) One assignment's page has no menu, and nothing to search.
    html_sidebars: dict[str, list[str]] = {"**": []}
else:
    html_js_files += ["excerpts.js", "terms.js", "ranking.js"]
