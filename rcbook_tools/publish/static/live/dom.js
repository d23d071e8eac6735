// Small helpers for building the controls. Strings always go in as text.

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(name, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, name);
  made.addEventListener("click", () => action());
  return made;
}

/** Show or hide a control. One that has the focus hands it to `heir`, so that a keyboard keeps its place. */
export function setShown(control, shown, heir) {
  if (!shown && control.contains(document.activeElement)) heir?.focus({ preventScroll: true });
  control.hidden = !shown;
}

/** Text with the look of the page's code blocks. */
export function codeBlock(text) {
  return element("div", { class: "highlight" }, element("pre", { tabindex: 0 }, text));
}
