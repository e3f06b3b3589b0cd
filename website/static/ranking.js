// Sphinx's search knows only whether a page has a word. Put first the chapter that defines it, and then the others.
// The search starts on the document's event, which comes before the window's.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof Scorer === "undefined") return;
  Scorer.score = ([page, , , , score]) => {
    const query = new URLSearchParams(location.search).get("q")?.toLowerCase().trim().replace(/\s+/g, " ");
    const chapter = page.match(/^course\/(\d\d)-/);
    return score + (window.definedTerms?.[query]?.includes?.(page) ? 20 : 0) + (chapter ? 1 - chapter[1] / 100 : 0);
  };
});
