// The home page links to notebooks. Here each is a page.
export function pointAtPages(site) {
  for (const link of document.querySelectorAll("a[data-notebook]")) {
    const { notebook, heading = "", question } = link.dataset;
    const anchor = question ? `question-${question}` : heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    link.href = new URL(notebook.replace(/\.ipynb$/, ".html") + (anchor && `#${anchor}`), site);
    delete link.dataset.notebook;
  }
}
