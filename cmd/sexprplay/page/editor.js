// The source: a textarea with clear text, over layers that show it in colour.
import { $, element, reveal } from "./dom.js";

export const source = $("source");

// What the layer of colours holds now.
let painted = { text: "", colours: [] };

// paint fills a layer with the text up to its last piece. The pieces are in order.
function paint(layer, pieces, rest = false) {
  const text = source.value;
  const parts = new DocumentFragment();
  let done = 0;
  for (const { at: [start, end], class: className } of pieces) {
    if (end < done || (end === done && start < end)) continue;
    parts.append(text.slice(done, start), element("span", { className }, text.slice(Math.max(start, done), end)));
    done = end;
  }
  // The space gives a last, empty line its height.
  if (rest) parts.append(`${text.slice(done)} `);
  layer.replaceChildren(parts);
}

export function colour(colours) {
  painted = { text: source.value, colours };
  paint($("colours"), colours, true);
}

export function underline(mistakes) {
  const pieces = mistakes.filter(({ at }) => at).map(({ at, warning }) => ({ at, class: warning ? "warning" : "error" }));
  paint($("underlines"), pieces.sort((a, b) => a.at[0] - b.at[0]));
}

// mark shades a range of the source, or none.
export function mark(range) {
  paint($("mark"), range ? [{ at: range, class: "marked" }] : []);
  if (range) reveal($("editor"), $("mark").firstElementChild);
}

// refresh shows a new text at once. Until the worker answers, the tokens before and
// after the change keep their colours.
export function refresh() {
  const [old, text] = [painted.text, source.value];
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const moved = (piece) => ({ ...piece, at: piece.at.map((place) => place + text.length - old.length) });
  const before = painted.colours.filter(({ at }) => at[1] <= head);
  const after = painted.colours.filter(({ at }) => at[0] >= old.length - tail);
  colour(before.concat(after.map(moved)));
  underline([]);
  $("numbers").textContent = text.split("\n").map((_, i) => i + 1).join("\n");
  // The layers have only now grown, so the browser could not scroll to the caret.
  mark([source.selectionEnd, source.selectionEnd]);
}

// apply makes an edit as if it were typed, so that Ctrl-Z undoes it.
export function apply({ at, text }) {
  source.focus();
  source.setSelectionRange(...at);
  // Browsers type a line at a time, which takes too long for many.
  const canType = text.split("\n").length < 200;
  if (!canType || !document.execCommand(text ? "insertText" : "delete", false, text)) {
    source.setRangeText(text);
    source.dispatchEvent(new Event("input"));
  }
}

// Enter keeps the indentation of the line.
source.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  const line = source.value.slice(0, source.selectionStart).split("\n").at(-1);
  event.preventDefault();
  apply({ at: [source.selectionStart, source.selectionEnd], text: `\n${line.match(/^[ \t]*/)[0]}` });
});
