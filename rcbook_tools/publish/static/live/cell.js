// One cell of the page: its code, its buttons, and the notes that say what state it is in.

import { button, codeBlock, element, setShown } from "./dom.js";

export class Cell {
  editor = null;
  outputs = null;
  isUnsaved = false;
  /** The sources, from the top of the page down to this cell, that its output came from. */
  shownFor;

  constructor(root, index, described, actions) {
    const { source, sliders, mayFail } = described[index];
    const earlier = described.slice(0, index).map((cell) => cell.source);
    Object.assign(this, { root, index, mayFail, actions, original: source, source });
    this.occurrence = earlier.filter((text) => text === source).length;
    this.builtFor = this.shownFor = [...earlier, source];
    this.input = root.querySelector(".cell_input");
    this.built = this.input?.firstElementChild;
    this.hasOutput = Boolean(root.querySelector(".cell_output"));

    const run = () => actions.run(this);
    this.run = button("Run", run, { class: "rc-run" });
    this.stop = button("Stop", actions.stop, { hidden: "" });
    this.reset = button("Reset", () => actions.reset(this), { hidden: "" });
    this.note = element("span", { class: "rc-quiet", id: `rc-note-${index}` });
    this.code = element("div", { class: "rc-live rc-code" });
    const group = { class: "rc-live rc-tools", role: "group", "aria-label": `Cell ${index + 1}` };
    this.input?.append(this.code, element("div", group, this.run, this.stop, this.reset, this.note));

    const stale = element("span", { class: "rc-quiet" }, "The code has changed since this result.");
    this.stale = element("div", { class: "rc-live rc-tools rc-stale", hidden: "" }, button("Update", run), stale);
    this.alert = element("div", { class: "rc-live rc-alert", role: "alert" });
    root.append(this.stale, this.alert);
    if (sliders) {
      const offer = element("span", { class: "rc-quiet" }, "Starts Python in your browser.");
      const start = button("Move the sliders", run, { class: "rc-run" });
      this.offer = element("div", { class: "rc-live rc-tools rc-offer" }, start, offer);
      this.stale.before(this.offer);
    }
  }

  get edited() {
    return this.source !== this.original;
  }

  /** Put code in the cell. Until there is an editor, an edit is shown as plain text. */
  setSource(source) {
    this.source = source;
    if (this.editor) this.editor.setText(source);
    else if (this.input) {
      this.built.hidden = this.edited;
      this.code.replaceChildren(...(this.edited ? [codeBlock(source)] : []));
    }
  }

  makeEditable(createEditor) {
    if (!this.input || this.editor) return;
    this.code.replaceChildren();
    this.editor = createEditor(this.code, {
      text: this.source,
      label: `Python code of cell ${this.index + 1}`,
      describedBy: this.note.id,
      run: () => this.actions.run(this),
      changed: (text) => text !== this.source && this.actions.edit(this, text),
    });
    this.built.hidden = true;
  }

  /** What takes the focus when one of the cell's controls goes away. */
  get heir() {
    if (this.input && !this.input.closest("details:not([open])")) return this.run;
    return this.root.querySelector("summary");
  }

  refresh({ stale, busy }) {
    const keys = this.editor ? "Shift+Enter runs. Tab leaves the code; Ctrl+] indents." : "";
    const edited = this.isUnsaved ? "Edited, but not saved by this browser." : "Edited.";
    this.note.textContent = this.edited ? `${edited} Numbers in the text keep the book’s values.` : keys;
    this.note.classList.toggle("rc-keys", !this.edited);
    this.root.classList.toggle("rc-is-stale", stale && this.hasOutput);
    setShown(this.reset, this.edited, this.run);
    setShown(this.stop, busy, this.run);
    setShown(this.stale, stale && this.hasOutput, this.heir);
    if (this.offer) {
      const slider = this.root.querySelector(".rc-sliders input");
      setShown(this.offer, !slider, slider);
    }
  }

  unfold() {
    for (const fold of this.root.querySelectorAll("details")) fold.open = true;
  }

  /** Open the cell, and any folded solution that holds it, and go to it. */
  reveal() {
    this.unfold();
    this.root.closest(".toggle-hidden")?.querySelector(".toggle-button")?.click();
    this.root.scrollIntoView({ block: "center" });
    this.run.focus({ preventScroll: true });
  }

  warn(...content) {
    this.alert.replaceChildren(...content);
  }
}
