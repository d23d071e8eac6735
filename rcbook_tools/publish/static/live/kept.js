// Edits to cells that the book has since changed or dropped. They are shown, and the reader decides.

import { button, codeBlock, element } from "./dom.js";

const LEAST_LIKENESS = 0.5;

function likeness(a, b) {
  const [first, second] = [a, b].map((text) => new Set(text.match(/[\p{L}\p{N}_]+/gu)));
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / (first.size + second.size - shared || 1);
}

function successor(edit, cells) {
  const scores = cells.map((cell) => likeness(edit.original, cell.original));
  const best = Math.max(...scores);
  return best >= LEAST_LIKENESS ? cells[scores.indexOf(best)] : null;
}

/** Holds code as a cell does, and is hidden while it holds only the original. */
export class Kept {
  isUnsaved = false;

  /** `use(kept, cell)` moves the edit into the cell that has taken the original's place. */
  constructor({ original, occurrence }, cells, { use, discard }) {
    Object.assign(this, { original, occurrence, source: original });
    const cell = successor(this, cells);
    const reason = cell
      ? "The book has changed the next cell since you edited it. Your version is kept here."
      : "You edited a cell that is no longer on this page. Your version is kept here, for you to copy.";
    const tools = element("div", { class: "rc-tools" });
    if (cell) tools.append(button("Use my version", () => use(this, cell)));
    tools.append(button("Discard", () => discard(this)));
    this.code = element("div");
    this.root = element("div", { class: "rc-live rc-kept", hidden: "" }, element("p", {}, reason), this.code, tools);
    (cell ?? cells[0]).root.before(this.root);
  }

  get edited() {
    return this.source !== this.original;
  }

  setSource(source) {
    this.source = source;
    this.code.replaceChildren(codeBlock(source));
    this.root.hidden = !this.edited;
  }
}
