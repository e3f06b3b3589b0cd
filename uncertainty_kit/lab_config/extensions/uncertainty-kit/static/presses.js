// A late reply from Python can push a button from under a finger, and the click would land on what took its place.
// JupyterLab and the website both load this file.
(() => {
  const CONTROLS = ":is(.uk-live, .bd-article) :is(button, a, label, summary)";
  let press;

  function notice({ target }) {
    const control = target.closest?.(CONTROLS);
    press = control && { control, place: control.getBoundingClientRect() };
  }

  function deliver(event) {
    const { control, place } = press ?? {};
    press = undefined;
    if (!control || !event.detail || control.contains(event.target)) return; // a key's click has no detail
    if (event.x < place.left || event.x > place.right || event.y < place.top || event.y > place.bottom) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    control.click();
  }

  addEventListener("pointerdown", notice, true);
  addEventListener("pointercancel", () => (press = undefined), true);
  addEventListener("click", deliver, true);
})();
