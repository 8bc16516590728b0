// Builds the forms from the shape of the exercise format, and shows each problem at its field.

import { Collection } from "./collections.js";
import { element, freshId, say } from "./dom.js";
import { figureButtons, figureWidget, keepLibraryFigures } from "./figures.js";
import { inputFor, isSingle, isTick } from "./inputs.js";
import { drawButton } from "./model_drawing.js";
import { Entry, Place, child, entriesOf, wording } from "./tree.js";

const CONTROLS = "input:not([hidden]), textarea, select";

export class Forms {
  // The look-ups of the exercise's own tables, as the last preview found them.
  lookups = [];

  // Of `services`, `changed` is called for changes that fire no input event: see `editor.js`.
  constructor(holder, { shape, words }, services) {
    Object.assign(this, { holder, shape, words }, services);
    holder.addEventListener("input", ({ target }) => (target.dataset.touched = ""));
  }

  // The rows that were open stay so.
  show(tree) {
    const open = [...this.holder.querySelectorAll("details.entry[open]")].map((row) => this.trail(row));
    Object.assign(this, { tree, collections: {} });
    this.holder.replaceChildren(this.section(this.shape, new Entry(tree)));
    for (const trail of open) this.find(trail)?.matches("details") && (this.find(trail).open = true);
  }

  // One change may show in many places.
  refresh() {
    for (const each of this.holder.querySelectorAll("[data-live]")) each.refresh();
  }

  givenRenamed(from, to) {
    keepLibraryFigures(this, from, to);
  }

  names(sections = ["givens", "steps"]) {
    return sections.flatMap((key) => entriesOf(this.tree, key)).filter(({ key }) => key).map((entry) => ({
      text: entry.key,
      note: [wording(child(entry, "label") ?? child(entry, "title")), child(entry, "unit")?.text].filter(Boolean).join(" · "),
    }));
  }

  offers({ type, completes, shared }) {
    if (completes) {
      const own = { name: ["givens", "steps"], figure: ["own_figures"], table: ["own_tables"] }[completes] ?? [];
      return (before) => ({ words: [...this.names(own), ...(this.words[completes] ?? [])], length: before.match(/[^;\s]*$/)[0].length });
    }
    if (shared) {
      return (before) => {
        const length = before.match(/\{\w*$/)?.[0].length ?? 0;
        return { words: length ? this.names(["givens"]).map(({ text, note }) => ({ text: `{${text}}`, note })) : [], length };
      };
    }
    if (type !== "formula") return null;
    return (before) => {
      const unit = before.match(/\d\s*\[([^\]\s]*)$/);
      if (unit) return { words: this.words.unit, length: unit[1].length };
      const length = before.match(/(?<![\w.])[A-Za-z][\w.]*$/)?.[0].length ?? 0;
      return { words: length || !before ? [...this.names(), ...this.lookups, ...this.words.function] : [], length };
    };
  }

  // What is rarely needed waits behind "More", unless it is filled in.
  section(shape, place, ...first) {
    const fields = shape.fields.filter((field) => !field.fixed && !field.hide && !(field.unless && child(place.value, field.unless)));
    const waiting = fields.filter((field) => field.more && !child(place.value, field.key));
    const scope = { shape, get value() { return place.value; } };
    const built = (list) => list.map((field) => this.field(field, new Place(place, field.key), () => field.key, scope));
    const shown = built(fields.filter((field) => !waiting.includes(field)));
    const widget = shape.widget === "figure" && figureWidget(this, place, shown.find(({ key }) => key() === "labels")?.collection);
    const grid = element("div", { className: "fields" }, widget, ...shown);
    grid.prepend(...first.filter(Boolean));
    if (waiting.length) {
      const gist = element("small", {}, waiting.map(({ label }) => label).join(", "));
      const more = element("details", { className: "disclosure more" }, element("summary", {}, say("More"), gist));
      more.addEventListener("toggle", () => more.append(element("div", { className: "fields" }, ...built(waiting))), { once: true });
      grid.append(more);
    }
    return grid;
  }

  field(shape, place, key, scope) {
    const isCollection = shape.type === "named" || (shape.type === "list" && !isSingle(shape.of));
    const hint = shape.hint && element("p", { className: "hint", id: freshId() }, shape.hint);
    let made;
    if (isCollection || shape.type === "section") {
      made = element("fieldset", { className: "field collection" }, element("legend", {}, shape.label), hint);
      if (isCollection) made.collection = this.collection(shape, place, scope);
      made.append(...(isCollection ? [made.collection.entries, made.collection.actions] : [this.section(shape, place)]));
    } else {
      const input = inputFor(shape, place, this);
      const controls = input.matches(CONTROLS) ? [input] : [...input.querySelectorAll(CONTROLS)];
      controls[0].id = freshId();
      for (const control of hint ? controls : []) control.setAttribute("aria-describedby", hint.id);
      const label = element("label", { htmlFor: controls[0].id }, shape.label);
      if (isTick(shape, place)) label.prepend(input, " ");
      made = element("div", { className: `field width-${shape.width ?? 12}` }, label, !isTick(shape, place) && input, hint);
      made.classList.toggle("is-code", Boolean(shape.type === "formula" || shape.of?.type === "formula" || shape.code));
    }
    return this.keyed(made, key);
  }

  collection(shape, place, scope) {
    const made = new Collection(this, shape, place, scope);
    if (scope?.shape === this.shape) this.collections[shape.key] = made;
    if (shape.widget === "figures") made.actions.replaceChildren(...figureButtons(this));
    if (shape.widget === "drawing") made.actions.append(drawButton(this, made));
    return made;
  }

  keyed(made, key) {
    made.dataset.keyed = "";
    made.key = key;
    return made;
  }

  // A path that goes by each entry's place, and so outlasts a renaming.
  trail(inner) {
    const keyed = inner?.closest("[data-keyed]");
    return keyed ? [...this.trail(keyed.parentNode), (keyed.index ?? keyed.key)()] : [];
  }

  // The field or entry that comes nearest to a path of keys.
  find(path) {
    let found = null;
    for (const key of path) {
      const isNext = (each) => each.parentNode.closest("[data-keyed]") === found && (String(each.key()) === String(key) || each.index?.() === key);
      const next = [...(found ?? this.holder).querySelectorAll("[data-keyed]")].find(isNext);
      if (!next) break;
      found = next;
    }
    return found;
  }

  // What she has not come to yet is something to do, and no error. Gives each problem with its place in words.
  showProblems(problems) {
    for (const old of this.holder.querySelectorAll(".error, .to-do")) old.remove();
    for (const control of this.holder.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    return problems.map((problem) => {
      const field = this.find(problem.path);
      const isField = field?.matches("div.field");
      const controls = isField ? [...field.querySelectorAll(CONTROLS)] : [];
      const isError = isField ? controls.every(({ value, dataset }) => value || "touched" in dataset) : problem.code !== "format";
      const note = element("p", { className: isError ? "error" : "to-do", id: freshId() }, problem.at_field);
      if (field?.matches("details")) field.firstChild.after(note);
      else field?.append(note);
      if (isError && isField) Object.assign(controls[0], { ariaInvalid: "true" }).setAttribute("aria-errormessage", note.id);
      const names = [typeof problem.path[1] === "string" && problem.path[1], field?.querySelector(":scope > :is(label, legend)")?.textContent];
      return { ...problem, isError, where: names.filter(Boolean).join(", ") };
    });
  }

  enter(field) {
    for (let outer = field; outer; outer = outer.parentElement) if (outer.matches("details")) outer.open = true;
    (field?.querySelector(CONTROLS) ?? field?.querySelector("button"))?.focus();
  }

  goTo(path) {
    this.enter(this.find(path));
  }
}
