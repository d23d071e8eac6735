// The editor is the browser's own text area, which screen readers, input methods and touch keyboards know best.
// Its letters are clear, and lie over a copy coloured with the classes of Pygments, which follow the page's themes.

import { element } from "./dom.js";

const INDENT = "    ";
const words = (list) => String.raw`\b(?:${list.replaceAll(" ", "|")})\b`;
const KINDS = {
  c1: "#.*",
  s2: String.raw`(?:\b[rbfRBF]{1,2})?(?:"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)`,
  k: words(
    "as assert async await break class continue def del elif else except finally for from global if import lambda " +
      "nonlocal pass raise return try while with yield",
  ),
  ow: words("and in is not or"),
  kc: words("True False None"),
  mi: String.raw`\d[\d_.]*(?:[eE][-+]?\d+)?`,
  n: String.raw`[\p{L}_][\p{L}\p{N}_]*`,
  o: "[-+*/%@&|^~<>=!]+",
};
const CLASSES = Object.keys(KINDS);
const TOKEN = new RegExp(`(${Object.values(KINDS).join(")|(")})|[^]`, "gu");

function coloured(text) {
  const parts = document.createDocumentFragment();
  for (const [token, ...groups] of text.matchAll(TOKEN)) {
    const kind = CLASSES[groups.findIndex(Boolean)];
    parts.append(kind ? element("span", { class: kind }, token) : token);
  }
  parts.normalize();
  return parts;
}

// Only a command joins the browser's own history, for Ctrl+Z.
const type = (text) => document.execCommand(text ? "insertText" : "delete", false, text);
const lineStart = (text, at) => text.slice(0, at).lastIndexOf("\n") + 1;
const beforeCaret = ({ value, selectionStart }) => value.slice(lineStart(value, selectionStart), selectionStart);

function breakLine(area) {
  const line = beforeCaret(area);
  type(`\n${line.match(/^ */)[0]}${/^[^#]*[:([{] *(#.*)?$/.test(line) ? INDENT : ""}`);
}

/** Indent the lines of the selection, or take an indent off them. */
function shiftLines(area, inwards) {
  const { value, selectionStart: start, selectionEnd: end } = area;
  const from = lineStart(value, start);
  const to = `${value}\n`.indexOf("\n", end > start ? end - 1 : end);
  const shift = (line) => (inwards ? INDENT + line : line.replace(/^ {1,4}/, ""));
  const lines = value.slice(from, to).split("\n");
  const text = lines.map(shift).join("\n");
  if (text.length === to - from) return;
  area.setSelectionRange(from, to);
  type(text);
  const moved = (at, by) => Math.max(from, at + by);
  area.setSelectionRange(moved(start, shift(lines[0]).length - lines[0].length), moved(end, text.length - to + from));
}

export function createEditor(parent, { text, label, describedBy, run, changed }) {
  const copy = element("pre", { "aria-hidden": "true" });
  const area = element("textarea", {
    "aria-label": label, "aria-describedby": describedBy, rows: 1, cols: 1, wrap: "off",
    spellcheck: "false", autocapitalize: "off", autocomplete: "off", autocorrect: "off", translate: "no",
  });
  parent.append(element("div", { class: "highlight rc-editor" }, copy, area));
  const paint = () => copy.replaceChildren(coloured(`${area.value}\n`));

  area.addEventListener("input", () => (paint(), changed(area.value)));
  area.addEventListener("keydown", (event) => {
    event.stopPropagation(); // the site has shortcuts of its own
    if (event.isComposing || event.keyCode === 229) return; // the key belongs to an input method
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey; // AltGr types brackets
    if (event.key === "Enter") (event.shiftKey || isCommand ? run : breakLine)(area);
    else if (isCommand && ["[", "]"].includes(event.key)) shiftLines(area, event.key === "]");
    else if (event.key === "Backspace" && area.selectionStart === area.selectionEnd && /^ +$/.test(beforeCaret(area))) {
      area.selectionStart -= beforeCaret(area).length % INDENT.length || INDENT.length;
      type("");
    } else return;
    event.preventDefault();
  });

  function setText(code) {
    if (code === area.value && copy.firstChild) return;
    area.value = code;
    paint();
  }
  setText(text);
  return { setText };
}
