// CodeMirror, coloured with the classes of Pygments so that it follows the page's light and dark themes.

import "./codemirror.js";

const CM = window.CM6;
const KEYWORDS =
  "as assert async await break case class continue def del elif else except finally for from global if import " +
  "lambda match nonlocal pass raise return try while with yield";
const GROUPS = {
  k: KEYWORDS,
  ow: "and in is not or",
  kc: "Boolean None",
  c1: "Comment",
  s2: "String FormatString",
  mi: "Number",
  n: "VariableName PropertyName",
  o: "ArithOp AssignOp BitOp CompareOp UpdateOp",
};
const MARKS = new Map(
  Object.entries(GROUPS).flatMap(([style, names]) =>
    names.split(" ").map((name) => [name, CM.Decoration.mark({ class: style })]),
  ),
);

function colour(view) {
  const ranges = [];
  CM.syntaxTree(view.state).iterate({
    enter({ name, from, to }) {
      if (MARKS.has(name) && to > from) ranges.push(MARKS.get(name).range(from, to));
    },
  });
  return CM.Decoration.set(ranges, true);
}

export function createEditor(parent, { text, label, describedBy, run, changed }) {
  const frame = Object.assign(document.createElement("div"), { className: "highlight" });
  parent.append(frame);
  // The site's own shortcuts, such as "/" for search, do not know that this is a text field.
  frame.addEventListener("keydown", (event) => event.stopPropagation());
  const runKeys = ["Shift-Enter", "Mod-Enter"].map((key) => ({ key, run: () => (run(), true) }));
  const view = new CM.EditorView({
    parent: frame,
    doc: text,
    extensions: [
      CM.pythonLanguage,
      CM.indentUnit.of("    "),
      CM.indentOnInput(),
      CM.history(),
      CM.bracketMatching(),
      CM.highlightSpecialChars(),
      CM.EditorView.decorations.of(colour),
      CM.keymap.of([...runKeys, ...CM.defaultKeymap, ...CM.historyKeymap]), // Tab is left to move the focus
      CM.EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": describedBy, tabindex: "0" }),
      CM.EditorView.updateListener.of((update) => update.docChanged && changed(update.state.doc.toString())),
    ],
  });
  return {
    setText(insert) {
      const { doc } = view.state;
      if (insert !== doc.toString()) view.dispatch({ changes: { from: 0, to: doc.length, insert } });
    },
  };
}
