// The tutor draws the model solution on the student's own sheet.

import { Coordinates, gap } from "../drawing/coordinates.js";
import { button, dialog, element, say } from "./dom.js";
import { Entry, Place, child, item } from "./tree.js";

// In the sheet's pixels: as far as writing a point down may move it.
const SAME_PLACE = 0.5;

// A coordinate on a value of the exercise becomes its name. Two values may meet in the example alone,
// and the wrong one would be a wrong key for others, so then she has to choose.
function coordinate(space, point, key) {
  const [near, number] = [space.guides(point, key).map(({ formula }) => formula), space.number(point, key)];
  const options = [...new Set([...near, number])].map((formula) => new Option(formula, formula));
  const select = element("select", { required: true, ariaLabel: `${key} = ${number}` }, new Option(say("Which"), ""), ...options);
  select.value = space.guides(point, key, SAME_PLACE).length ? (near.length > 1 ? "" : near[0]) : number;
  return select;
}

// One item's row on the sheet. A point that she leaves where it is keeps its formulas.
class Row {
  known = new Map();

  constructor(row, space, entry) {
    Object.assign(this, { space, entry, field: row.querySelector("input") });
    this.result = row.appendChild(element("div", { className: "as-formulas" }));
    const pieces = (child(entry.value, "model")?.text ?? "").split(";").map((piece) => piece.trim()).filter(Boolean);
    const points = space.read(this.field.value);
    this.earlier = points.length === pieces.length ? points.map((point, index) => ({ point, formulas: pieces[index] })) : [];
    this.field.addEventListener("input", () => {
      this.isChanged = true;
      this.result.replaceChildren(...space.read(this.field.value).map((point, index) => this.written(point, index)));
    });
  }

  written(point, index) {
    const kept = this.earlier.find((old) => gap(old.point, point) <= SAME_PLACE);
    if (kept) return element("span", {}, kept.formulas);
    const id = `${index} ${this.space.write([point])}`;
    if (!this.known.has(id)) this.known.set(id, element("span", {}, coordinate(this.space, point, "x"), " | ", coordinate(this.space, point, "y")));
    return this.known.get(id);
  }

  apply() {
    if (!this.isChanged) return;
    const model = [...this.result.children].map((point) => [...point.childNodes].map((piece) => piece.value ?? piece.data).join("")).join("; ");
    new Place(this.entry, "model").set(model ? item("text", model) : null);
    for (const key of ["function", "between"]) new Place(this.entry, key).set(null);
  }
}

function open(form, items, { html, guides }) {
  // The server rendered it, with each of her texts escaped.
  const holder = element("form", { innerHTML: html, autocomplete: "off" });
  const sheet = holder.querySelector("drawing-sheet");
  const data = JSON.parse(sheet.dataset.sheet);
  for (const key of ["x", "y"]) data[key].guides = guides[key];
  sheet.dataset.sheet = JSON.stringify(data);
  const rows = [...sheet.querySelectorAll("[data-row]")].map((row, index) => new Row(row, new Coordinates(data), new Entry(items.values[index])));
  holder.dataset.part = "";
  holder.append(element("button", { className: "button primary" }, say("Apply")));
  const shown = dialog(say("Draw"), element("p", { className: "hint" }, say("DrawHint")), holder);
  shown.classList.add("is-narrow");
  holder.onsubmit = (event) => {
    event.preventDefault();
    for (const row of rows) row.apply();
    shown.close();
    form.changed();
  };
}

export function drawButton(form, items) {
  return button(say("Draw"), async () => {
    if (!items.values.length) items.add(items.blank());
    const reply = await form.sheet(items.scope.value.key);
    if (reply) open(form, items, reply);
  });
}
