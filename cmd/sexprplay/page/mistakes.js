// Lists the mistakes, each with its notes, its hint and its fixes.
import { $, element, prose, standFor } from "./dom.js";
import { source, underline } from "./editor.js";

// showMistakes calls takeFix with the fix of a button that is pressed.
export function showMistakes(mistakes, takeFix) {
  const button = (fix) => element("button", { className: "fix", onclick: () => takeFix(fix) }, ...prose(fix.title));
  const item = ({ warning, notes = [], hint, fixes = [], ...first }) =>
    element("li", { className: warning ? "warning" : "error" },
      remark(first, warning ? "Warning: " : ""),
      ...notes.map((note) => remark(note)),
      hint ? remark({ message: hint }, "Hint: ") : "",
      ...fixes.map(button));
  $("mistakes").replaceChildren(...mistakes.map(item));
  underline(mistakes);
}

function remark({ message, place, at }, prefix = "") {
  const goThere = () => {
    source.focus();
    source.setSelectionRange(...at);
  };
  const link = place ? element("button", { className: "place", title: "Go there", onclick: goThere }, place) : "";
  return standFor(at, element("p", {}, link, prefix, ...prose(message)));
}
