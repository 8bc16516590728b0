// The one line that stands for a closed entry.

import { element, live, say } from "./dom.js";
import { child, inOneLine, wording } from "./tree.js";

const GIST_KEYS = ["formula", "key", "equations", "library", "model"];

function gist(value) {
  const local = (each) => (each.kind === "auto" && document.documentElement.lang === "de" ? each.text.replace(".", ",") : inOneLine(each));
  const text = (key, joint = "; ") => {
    const found = child(value, key);
    return found?.kind === "list" ? found.items.map(local).join(joint) : found ? local(found) : "";
  };
  const formula = GIST_KEYS.map((key) => text(key)).find(Boolean);
  const [unit, varies] = [text("unit"), formula ? "" : text("range", " … ") || text("one_of")];
  if (formula) return `${formula}${unit && `  [${unit}]`}`;
  return text("original") ? `${`${text("original")} ${unit}`.trim()}${varies && `  (${varies})`}` : `${varies} ${unit}`.trim();
}

export function summary(value, kindName) {
  const made = element("summary");
  return live(made, () => {
    const label = ["label", "title", "description", "text"].map((key) => wording(child(value, key))).find(Boolean);
    const points = child(value, "points")?.text;
    const pieces = [
      value.key && element("code", { className: "row-name" }, value.key),
      element("span", { className: "row-label" }, label || kindName || (value.key ? "" : say("Unnamed"))),
      element("code", { className: "row-gist" }, gist(value)),
      points && element("span", { className: "row-points" }, `${points} ${say("Points")}`),
    ];
    made.replaceChildren(...pieces.filter(Boolean));
  });
}
