// Shows a stage, and ties what it shows to the source.
import { $, element, prose, rangeOf, reveal, standFor } from "./dom.js";
import { mark, source } from "./editor.js";

const view = $("view");
const step = $("step");

const captions = {
  tokens: "The lexer cuts the text into words.",
  parse: "The grammar groups the tokens.",
  data: "The reader builds pairs and atoms.",
  nodes: "The language gives each form its meaning.",
  value: "What the program comes to.",
  trace: "Each call, and its result.",
};

// The range that stays marked when nothing is pointed at.
let resting = null;

export function showStage(stage, { pieces = [], svg, notice = "" }) {
  if (view.className !== stage) view.scrollTo(0, 0);
  view.className = stage;
  view.replaceChildren(element("div", { className: "pieces" }, ...pieces.map(piece)), svg ? drawing(svg) : "");
  $("caption").textContent = captions[stage];
  $("notice").textContent = notice;
  $("stepper").hidden = stage !== "trace" || pieces.length === 0;
  rest(null);
  if ($("stepper").hidden) {
    followCursor();
  } else {
    step.max = pieces.length;
    stepTo(step.valueAsNumber);
  }
}

export function rewind() {
  step.value = 1;
}

function piece({ text = "", label, class: className = "", at }) {
  const parts = className === "failure" ? prose(text) : [text];
  return standFor(at, element("span", { className }, ...parts, label ? element("small", {}, label) : ""));
}

// A wide drawing shrinks to fit, as far as it stays legible.
function drawing(svg) {
  const picture = document.adoptNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  picture.style.minWidth = `${picture.getAttribute("width") * 0.7}px`;
  return picture;
}

function rest(range) {
  resting = range;
  mark(range);
}

// followCursor marks the smallest node at the cursor, and what is inside it.
function followCursor() {
  if (view.className === "trace") return;
  const cursor = source.selectionStart;
  const nodes = Array.from(view.querySelectorAll("[data-at]"), (node) => ({ node, at: rangeOf(node) }));
  const size = ({ at }) => at[1] - at[0];
  const around = nodes.filter(({ at }) => at[0] <= cursor && cursor <= at[1]);
  // Between two of one size, the cursor belongs to the one after it.
  const [chosen] = around.sort((a, b) => size(a) - size(b) || b.at[0] - a.at[0]);
  const [start, end] = chosen && document.activeElement === source ? chosen.at : [];
  for (const { node, at } of nodes) {
    node.classList.toggle("marked", at[0] === start && at[1] === end);
    node.classList.toggle("within", start <= at[0] && at[1] <= end);
  }
  if (chosen) reveal(view, chosen.node);
}

function stepTo(number) {
  step.value = number;
  const lines = view.firstElementChild.children;
  const current = lines[step.value - 1];
  view.querySelector(".marked")?.classList.remove("marked");
  current.classList.add("marked");
  $("count").value = `${step.value} of ${step.max}`;
  step.ariaValueText = `${$("count").value}: ${current.textContent}`;
  reveal(view, current);
  rest(rangeOf(current));
}

for (const pane of [view, $("mistakes")]) {
  pane.addEventListener("pointerover", ({ target }) => mark(rangeOf(target) ?? resting));
  pane.addEventListener("pointerleave", () => mark(resting));
}

// A click keeps the mark, since a finger cannot hover.
view.addEventListener("click", ({ target }) => {
  const line = target.closest(".trace .pieces > *");
  if (line) stepTo([...line.parentNode.children].indexOf(line) + 1);
  else if (view.className !== "trace") rest(rangeOf(target));
});

step.addEventListener("input", () => stepTo(step.valueAsNumber));
$("back").addEventListener("click", () => stepTo(step.valueAsNumber - 1));
$("forward").addEventListener("click", () => stepTo(step.valueAsNumber + 1));

document.addEventListener("selectionchange", () => document.activeElement === source && followCursor());
source.addEventListener("focus", followCursor);
