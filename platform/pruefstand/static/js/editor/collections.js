// Lists and named collections: their entries, and adding, naming, moving and removing them.

import { button, element, freshId, say } from "./dom.js";
import { isName, isReserved, isUsedBesideX, namesBeside, renamer } from "./renaming.js";
import { summary } from "./rows.js";
import { Entry, child, freeName, item, shapeOf } from "./tree.js";

export class Collection {
  entries = element("div", { className: "entries" });
  actions = element("div", { className: "actions" });

  // `scope` is the section that holds it, and so where its names are known.
  constructor(form, shape, place, scope) {
    Object.assign(this, { form, shape, place, scope });
    // A list's only entry may stand without the list.
    if (shape.type === "list" && place.value && place.value.kind !== "list") place.set(item("list", "", [{ ...place.value, id: null }]));
    this.entries.append(...this.values.map((value) => this.entry(value)));
    const kinds = Object.entries(shape.of.kinds ?? {}).map(([kind, { one }]) => button(`+ ${one}`, () => this.add(this.blank(kind))));
    this.actions.append(...(kinds.length ? kinds : [button(`+ ${shape.add ?? say("Add")}`, () => this.add(this.blank()))]));
  }

  get values() {
    return this.place.value?.items ?? [];
  }

  get neighbours() {
    return namesBeside(this.shape.key, this.values, this.form.tree);
  }

  blank(kind) {
    const shape = this.shape.of;
    const own = kind ? shape.kinds[kind] : shape;
    if (own.type !== "section") return item("text");
    const ticks = own.fields.filter((field) => field.tick && field.required).map(({ key }) => ({ ...item("auto", "false"), key }));
    return item("map", "", [...(kind ? [{ ...item("text", kind), key: shape.tag }] : []), ...ticks]);
  }

  // Without recording a change or moving the focus.
  append(value) {
    if (this.shape.stem && !value.key) value.key = freeName(this.shape.stem, this.neighbours.map(({ key }) => key));
    this.place.ensure(this.shape.type === "named" ? "map" : "list").items.push(value);
    return this.entries.appendChild(this.entry(value));
  }

  add(value) {
    const made = this.append(value);
    this.form.enter(made);
    this.form.changed();
    return made;
  }

  entry(value) {
    const { form, shape } = this;
    const own = shapeOf(shape.of, value);
    const isRow = shape.rows && own?.type === "section";
    const made = element(isRow ? "details" : "div", { className: "entry" });
    const name = shape.type === "named" && this.nameField(value);
    if (isRow) made.append(summary(value, own.one));
    // One row of a collection is open at a time.
    if (isRow) made.setAttribute("name", (this.entries.id ||= freshId()));
    if (shape.of.kinds && own) made.append(element("p", { className: "eyebrow entry-kind" }, own.one));
    if (own?.type === "section") made.append(form.section(own, new Entry(value), name));
    else if (own) made.append(element("div", { className: "fields" }, name, form.field({ label: shape.add ?? shape.label, width: name ? 9 : 12, ...own }, new Entry(value), () => null)));
    const tools = [[say("Up"), () => this.move(made, value, -1)], [say("Down"), () => this.move(made, value, 1)], [say("Remove"), () => this.remove(made, value)]];
    made.append(element("div", { className: "entry-tools" }, ...tools.map(([label, act]) => button(label, act, "button quiet small"))));
    made.index = () => this.values.indexOf(value);
    return form.keyed(made, name ? () => value.key : made.index);
  }

  move(made, value, step) {
    const { values } = this;
    const index = values.indexOf(value);
    if (!values[index + step]) return;
    values.splice(index + step, 0, ...values.splice(index, 1));
    // Moving the neighbour leaves the focus where it is.
    step < 0 ? made.after(made.previousSibling) : made.before(made.nextSibling);
    this.form.changed();
  }

  remove(made, value) {
    const trail = this.form.trail(made);
    this.values.splice(this.values.indexOf(value), 1);
    if (!this.values.length) this.place.set(null);
    this.actions.querySelector("button").focus();
    made.remove();
    this.form.changed(trail);
  }

  // A name that cannot be used stays in the field, and the entry keeps the one that it had.
  nameField(value) {
    const { form, shape } = this;
    const input = element("input", { id: freshId(), value: value.key, spellcheck: false, autocapitalize: "off", placeholder: shape.example ?? "" });
    const hint = element("p", { className: "hint", id: freshId() }, shape.name_hint ?? say("NameHint"));
    const refusal = element("p", { className: "refusal", role: "alert" });
    input.setAttribute("aria-describedby", hint.id);
    let before = value.key;
    let rename = null;
    input.addEventListener("input", () => {
      const typed = input.value.trim();
      const isTaken = typed && ((!shape.any_name && isReserved(typed)) || this.neighbours.some((other) => other !== value && other.key === typed));
      const isValid = typed && (shape.any_name || isName(typed));
      const isAxis = typed === "x" && before !== "x" && isUsedBesideX(shape.key, value.key, this.scope);
      refusal.textContent = isAxis ? say("Axis") : isTaken ? say("Taken") : typed && !isValid ? say("NoName") : "";
      rename ??= renamer(shape.key, before, this.scope, Boolean(child(value, "symbol")));
      value.key = isValid && !isTaken && !isAxis ? typed : before;
      rename(value.key);
    });
    input.addEventListener("blur", () => {
      if (before && before !== value.key && shape.key === "givens") form.givenRenamed(before, value.key);
      if (!input.value.trim()) input.value = value.key;
      [before, rename] = [value.key, null];
    });
    const made = element("div", { className: "field is-code width-3" }, element("label", { htmlFor: input.id }, say("Name")), input, hint, refusal);
    return form.keyed(made, () => "[key]");
  }
}
