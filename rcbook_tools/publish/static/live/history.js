// What Reset and the other buttons took away, for Undo. It is stored apart from the edits, and shared by all tabs.

import { isEdit } from "./store.js";

const VERSION = 1;
const KEPT_MS = 7 * 24 * 3600 * 1000; // or else the bar would offer Undo on this page for ever

/** Two stacks of steps, `undo` and `redo`. A step lists the code that some cells held, in the form of edits. */
export class History {
  undo = [];
  redo = [];
  isUnsaved = false;

  constructor(address) {
    this.key = `rcbook.undo.v${VERSION}:${address}`;
  }

  get isEmpty() {
    return !this.undo.length && !this.redo.length;
  }

  load() {
    if (this.isUnsaved) return;
    try {
      const { version, time, undo, redo } = JSON.parse(localStorage.getItem(this.key));
      const isGood = version === VERSION && [...undo, ...redo].every((step) => step.every(isEdit));
      Object.assign(this, isGood && Date.now() - time < KEPT_MS ? { undo, redo } : { undo: [], redo: [] });
    } catch {
      Object.assign(this, { undo: [], redo: [] });
    }
  }

  save() {
    const { key, undo, redo } = this;
    try {
      if (this.isEmpty) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify({ version: VERSION, time: Date.now(), undo, redo }));
      this.isUnsaved = false;
    } catch {
      this.isUnsaved = !this.isEmpty;
    }
  }
}
