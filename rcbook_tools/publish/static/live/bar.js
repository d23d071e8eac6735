// The bar at the foot of the window: what Python is doing, and the commands for the whole page.

import { button, element, setShown } from "./dom.js";

export class Bar {
  constructor({ runAll, stop, undo, redo, resetPage }) {
    this.status = element("span", { role: "status" });
    this.bytes = element("span", { class: "rc-quiet" }); // outside the status, which is read aloud at every change
    this.progress = element("progress", { "aria-label": "Python is working", hidden: "" });
    this.runAll = button("Run all", runAll);
    this.stop = button("Stop", stop, { hidden: "" });
    this.undo = button("Undo", undo, { hidden: "", title: "Bring back the edits that were last reset or discarded" });
    this.redo = button("Redo", redo, { hidden: "", title: "Bring back the edits that Undo replaced" });
    const tools = [this.stop, this.redo, this.undo, this.runAll, button("Reset page", resetPage)];
    this.root = element(
      "div",
      { class: "rc-live rc-bar", role: "region", "aria-label": "Live code", "data-state": "idle", hidden: "" },
      this.progress,
      element("div", { class: "rc-status" }, this.status, " ", this.bytes),
      element("div", { class: "rc-tools" }, ...tools),
    );
    document.body.append(this.root);
  }

  say(text) {
    this.root.hidden = false;
    this.status.textContent = text;
    this.bytes.textContent = "";
  }

  offer({ undo, redo }) {
    setShown(this.undo, undo.length > 0, this.runAll);
    setShown(this.redo, redo.length > 0, this.runAll);
    // Undo keeps its place beside Redo, which a double click would otherwise reach.
    this.undo.disabled = undo.length === 0;
    if (redo.length) this.undo.hidden = false;
  }

  count(bytes) {
    this.bytes.textContent = `${(bytes / 1e6).toFixed(1)} MB so far`;
  }

  setBusy(busy) {
    this.root.dataset.state = busy ? "busy" : "idle";
    this.progress.hidden = !busy;
    setShown(this.stop, busy, this.runAll);
  }
}
