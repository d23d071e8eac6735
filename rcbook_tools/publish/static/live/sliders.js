// The sliders of one figure.

import { element } from "./dom.js";

const shown = (value) => String(Number(value.toPrecision(6))).replace("-", "−");

export class Sliders {
  /** Only those that the reader has touched; the rest keep their exact starting values. */
  #positions = {};

  /** `moved` is given the positions, and the name of the slider in hand. */
  constructor(controls, moved) {
    this.rows = controls.map(({ name, label, value, low, high, step }) => {
      const input = element("input", { type: "range", min: low, max: high, step, value });
      const reading = element("span", { class: "rc-reading", "aria-hidden": "true" }, shown(value));
      input.addEventListener("input", () => moved(this.place({ ...this.#positions, [name]: input.value }), name));
      return { name, value, input, reading, root: element("label", {}, element("span", {}, label), input, reading) };
    });
    const group = { class: "rc-live rc-sliders", role: "group", "aria-label": "Sliders of the figure" };
    this.root = element("div", group, ...this.rows.map((row) => row.root));
  }

  /** Put the sliders as near to these positions as their ranges allow, and return where they are. */
  place(positions) {
    this.#positions = {};
    for (const { name, value, input, reading } of this.rows) {
      input.value = positions[name] ?? value;
      if (name in positions) this.#positions[name] = input.valueAsNumber;
      reading.textContent = shown(this.#positions[name] ?? value);
    }
    return this.#positions;
  }

  focus(name) {
    this.rows.find((row) => row.name === name)?.input.focus({ preventScroll: true });
  }
}
