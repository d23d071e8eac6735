// A reader's edits, in localStorage. Each is filed under the text of the cell that it was made to, so it follows
// a cell that moves, and is never applied to one that has changed. docs/live-code.md has the format.

const VERSION = 1;

export const isEdit = (edit) =>
  typeof edit?.original === "string" && typeof edit.code === "string" && Number.isInteger(edit.occurrence);

/** Whether two edits or cells are of the same original. `occurrence` tells a page's identical cells apart. */
export const sameCell = (a, b) => a.original === b.original && a.occurrence === b.occurrence;

export class Store {
  constructor(address) {
    this.key = `rcbook.cells.v${VERSION}:${address}`;
  }

  /** The page's edits, or none if the browser forbids storage. */
  edits() {
    try {
      return this.#parse(localStorage.getItem(this.key)) ?? [];
    } catch {
      return [];
    }
  }

  /** Save a cell's code, or forget the edit if it is the original again. Return false if the browser refuses. */
  save({ original, occurrence }, code) {
    try {
      // Read afresh, since another tab may have saved another cell.
      const text = localStorage.getItem(this.key);
      const stored = this.#parse(text);
      if (!stored) localStorage.setItem(`${this.key}:unreadable`, text);
      const edits = (stored ?? []).filter((edit) => !sameCell(edit, { original, occurrence }));
      if (code !== original) edits.push({ original, occurrence, code });
      if (edits.length) localStorage.setItem(this.key, JSON.stringify({ version: VERSION, edits }));
      else localStorage.removeItem(this.key);
      return true;
    } catch {
      return false;
    }
  }

  #parse(text) {
    if (text === null) return [];
    try {
      const { version, edits } = JSON.parse(text);
      return version === VERSION && edits.every(isEdit) ? edits : null;
    } catch {
      return null;
    }
  }
}
