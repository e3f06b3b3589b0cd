// On a phone a picture's labels are small, so a tap shows it at the size at which it was drawn.
addEventListener("click", ({ target }) => {
  if (!target.matches?.(".cell_output img") || !matchMedia("(max-width: 660px)").matches) return;
  const dialog = Object.assign(document.createElement("dialog"), { className: "enlarged", ariaLabel: "The picture, enlarged" });
  dialog.innerHTML = '<div tabindex="0"><img></div><button class="live-button main">Close</button>';
  Object.assign(dialog.querySelector("img"), { src: target.src, alt: target.alt || target.title });
  dialog.onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  document.body.appendChild(dialog).showModal();
});
