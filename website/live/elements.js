export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (label, onclick, kind = "") =>
  element("button", { type: "button", className: `live-button ${kind}`, onclick }, label);
