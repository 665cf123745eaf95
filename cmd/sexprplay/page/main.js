// Holds what the user has chosen, and asks the worker again whenever it changes.
import { $, element, prose } from "./dom.js";
import { apply, colour, refresh, source } from "./editor.js";
import { ask } from "./engine.js";
import { readLink, writeLink } from "./link.js";
import { showMistakes } from "./mistakes.js";
import { rewind, showStage } from "./view.js";

const stagesOfPrograms = ["nodes", "value", "trace"];
// The format of each stage that has several.
const formats = { parse: "tree", data: "svg", nodes: "svg" };
let stage = "value";

const program = () => ({ text: source.value, language: $("language").value, dialect: $("dialect").value });
const request = () => ({ ...program(), stage, format: formats[stage] });
const isCurrent = (asked) => JSON.stringify(asked) === JSON.stringify(request());

function say(message = "") {
  $("status").replaceChildren(...prose(message));
}

// update asks until it has the answer for the latest text, so typing builds no queue.
let asking = false;
async function update() {
  showControls();
  if (asking) return;
  document.body.ariaBusy = asking = true;
  let asked, reply;
  do {
    asked = request();
    reply = await ask("show", asked);
  } while (!isCurrent(asked));
  const { colours, mistakes, view } = reply.value ?? { colours: [], mistakes: [], view: { notice: reply.error } };
  document.body.ariaBusy = asking = false;
  colour(colours);
  showMistakes(mistakes, (fix) => asked.text === source.value && takeFix(fix));
  showStage(stage, view);
}

function showControls() {
  const language = menu.languages.find(({ name }) => name === $("language").value);
  const isMissing = (name) => language.name === "sexpr" && stagesOfPrograms.includes(name);
  if (isMissing(stage)) stage = "data";
  for (const input of document.getElementsByName("stage")) {
    input.checked = input.value === stage;
    input.disabled = isMissing(input.value);
  }
  for (const input of document.getElementsByName("format")) input.checked = input.value === formats[stage];
  for (const button of $("changes").children) button.hidden = button.value !== "" && !language.hasRewrites;
  $("formats").hidden = !formats[stage];
}

// edited follows a change of the program by the user. Browsers allow only so many
// changes of the address in a minute.
let addressTimer;
function edited() {
  $("example").value = "";
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", writeLink(program())), 300);
  say();
  rewind();
  update();
}

function open(example) {
  clearTimeout(addressTimer);
  $("language").value = example.language;
  $("dialect").value = example.dialect;
  source.value = example.text;
  source.setSelectionRange(0, 0);
  stage = example.stage;
  refresh();
  rewind();
  update();
}

function openAddress() {
  const link = readLink(location.hash);
  $("example").value = link ? "" : "0";
  say();
  if (!link) return open(examples[0]);
  if (menu.dialects.includes(link.language)) Object.assign(link, { language: "sexpr", dialect: link.language });
  if (!menu.languages.some(({ name }) => name === link.language)) {
    say("the link names a language that is not known here, so this is L3");
    link.language = "l3";
  }
  if (link.dialect && !menu.dialects.includes(link.dialect)) {
    say("the link names a dialect that is not known here, so this is the default");
    link.dialect = "";
  }
  formats.data = "svg";
  open({ ...link, stage: "value" });
}

// An example is a new entry in the history, so Back returns to the user's own text.
function openExample() {
  const example = examples[$("example").value];
  history.replaceState(null, "", writeLink(program()));
  history.pushState(null, "", writeLink(example));
  say();
  open(example);
}

function takeFix({ edit, language, dialect }) {
  if (edit) return apply(edit);
  const chooser = language ? $("language") : $("dialect");
  chooser.value = language ?? dialect;
  chooser.focus();
  edited();
}

async function change(rewrite) {
  const asked = request();
  const { value, error } = await ask("change", { ...asked, rewrite });
  if (!isCurrent(asked)) return;
  if (error) say(error);
  else apply(value);
}

function fillMenus() {
  $("language").append(...menu.languages.map(({ name, title }) => new Option(title, name)));
  $("dialect").append(...menu.dialects.map((name) => new Option(name)));
  for (const course of menu.courses) {
    const options = course.examples.map((example) => new Option(example.title, examples.indexOf(example)));
    $("example").append(element("optgroup", { label: course.title }, ...options));
  }
}

function listen() {
  addEventListener("hashchange", openAddress);
  $("example").addEventListener("change", openExample);
  $("language").addEventListener("change", edited);
  $("dialect").addEventListener("change", edited);
  source.addEventListener("input", () => {
    refresh();
    edited();
  });
  $("stages").addEventListener("change", ({ target }) => {
    stage = target.value;
    update();
  });
  $("formats").addEventListener("change", ({ target }) => {
    formats[stage] = target.value;
    update();
  });
  for (const button of $("changes").children) button.addEventListener("click", () => change(button.value));
}

say("loading…");
const { value: menu, error } = await ask("menu");
const examples = menu?.courses.flatMap((course) => course.examples);
if (error) {
  say(error);
} else {
  fillMenus();
  listen();
  source.readOnly = false;
  openAddress();
}
