// Builds the forms from the shape of the exercise format, and shows each problem at its field.

import { button, element, freshId, say } from "./dom.js";
import { inputFor, isSingle, isTick } from "./inputs.js";
import { Entry, Place, child, item, shapeOf } from "./tree.js";

export class Forms {
  // `changed` is called for changes that fire no input event.
  constructor(holder, { shape, words }, { changed, upload }) {
    Object.assign(this, { holder, shape, words, changed, upload });
  }

  show(tree) {
    this.tree = tree;
    this.holder.replaceChildren(this.section(this.shape, new Entry(tree)));
  }

  names() {
    const wording = (text) => (text?.kind === "map" ? child(text, document.documentElement.lang) : text)?.text;
    return ["givens", "steps"].flatMap((key) => child(this.tree, key)?.items ?? []).map((entry) => ({
      text: entry.key,
      note: [wording(child(entry, "label")), child(entry, "unit")?.text].filter(Boolean).join(" · "),
    }));
  }

  offers({ type, completes }) {
    if (completes) {
      return (before) => ({ words: completes === "name" ? this.names() : this.words[completes], length: before.match(/[^;\s]*$/)[0].length });
    }
    if (type !== "formula") return null;
    return (before) => {
      const unit = before.match(/\[([^\]\s]*)$/);
      if (unit) return { words: this.words.unit, length: unit[1].length };
      const length = before.match(/(?<![\w.])[A-Za-z][\w.]*$/)?.[0].length ?? 0;
      return { words: length || !before ? [...this.names(), ...this.words.function] : [], length };
    };
  }

  // What is rarely needed waits behind "More", unless it is filled in.
  section(shape, place, ...first) {
    const fields = shape.fields.filter((field) => !field.fixed && !field.hide);
    const waiting = fields.filter((field) => field.more && !child(place.value, field.key));
    const built = (list) => list.map((field) => this.field(field, new Place(place, field.key), () => field.key));
    const grid = element("div", { className: "fields" }, ...first, ...built(fields.filter((field) => !waiting.includes(field))));
    if (waiting.length) {
      const more = element("details", { className: "disclosure" }, element("summary", {}, say("More")));
      more.addEventListener("toggle", () => more.append(element("div", { className: "fields" }, ...built(waiting))), { once: true });
      grid.append(more);
    }
    return grid;
  }

  field(shape, place, key) {
    const isCollection = shape.type === "named" || (shape.type === "list" && !isSingle(shape.of));
    const hint = shape.hint && element("p", { className: "hint", id: freshId() }, shape.hint);
    let made;
    if (isCollection || shape.type === "section") {
      made = element("fieldset", { className: "field collection" }, element("legend", {}, shape.label), hint);
      made.append(...(isCollection ? this.collection(shape, place) : [this.section(shape, place)]));
    } else {
      const input = inputFor(shape, place, this);
      const control = input.querySelector("input, textarea") ?? input;
      control.id = freshId();
      if (hint) control.setAttribute("aria-describedby", hint.id);
      const label = element("label", { htmlFor: control.id }, shape.label);
      if (isTick(shape, place)) label.prepend(input, " ");
      made = element("div", { className: `field width-${shape.width ?? 12}` }, label, !isTick(shape, place) && input, hint);
      made.classList.toggle("is-code", shape.type === "formula");
    }
    return this.keyed(made, key);
  }

  keyed(made, key) {
    made.dataset.keyed = "";
    made.key = key;
    return made;
  }

  collection(shape, place) {
    const entries = element("div");
    // A list's only entry may stand without the list.
    if (shape.type === "list" && place.value && place.value.kind !== "list") place.set(item("list", "", [{ ...place.value, id: null }]));
    entries.append(...(place.value?.items ?? []).map((value) => this.entry(shape, place, value)));
    const add = (kind) => () => {
      const value = this.blank(shape.of, kind);
      const list = place.ensure(shape.type === "named" ? "map" : "list");
      for (let n = list.items.length + 1; shape.stem && (!value.key || child(list, value.key)); n++) value.key = shape.stem + n;
      list.items.push(value);
      entries.append(this.entry(shape, place, value));
      entries.lastChild.querySelector("input, textarea, select").focus();
      this.changed();
    };
    const kinds = Object.entries(shape.of.kinds ?? {}).map(([kind, { one }]) => button(`+ ${one}`, add(kind)));
    return [entries, element("div", { className: "actions" }, ...(kinds.length ? kinds : [button(`+ ${shape.add ?? say("Add")}`, add())]))];
  }

  blank(shape, kind) {
    const own = kind ? shape.kinds[kind] : shape;
    if (own.type !== "section") return item("text");
    const ticks = own.fields.filter((field) => field.tick && field.required).map(({ key }) => ({ ...item("auto", "false"), key }));
    return item("map", "", [...(kind ? [{ ...item("text", kind), key: shape.tag }] : []), ...ticks]);
  }

  entry(shape, place, value) {
    const own = shapeOf(shape.of, value);
    const siblings = () => place.value.items;
    const made = element("div", { className: "entry" });
    const name = shape.type === "named" && this.nameField(shape, value);
    if (shape.of.kinds && own) made.append(element("p", { className: "eyebrow entry-kind" }, own.one));
    if (own?.type === "section") made.append(this.section(own, new Entry(value), name));
    else if (own) made.append(element("div", { className: "fields" }, name, this.field({ label: shape.label, width: name ? 9 : 12, ...own }, new Entry(value), () => null)));
    const move = (step) => (event) => {
      const index = siblings().indexOf(value);
      if (!siblings()[index + step]) return;
      siblings().splice(index + step, 0, ...siblings().splice(index, 1));
      step < 0 ? made.previousSibling.before(made) : made.nextSibling.after(made);
      event.target.focus();
      this.changed();
    };
    const remove = () => {
      siblings().splice(siblings().indexOf(value), 1);
      if (!siblings().length) place.set(null);
      made.parentNode.nextSibling.querySelector("button").focus();
      made.remove();
      this.changed();
    };
    const tools = [[say("Up"), move(-1)], [say("Down"), move(1)], [say("Remove"), remove]];
    made.append(element("div", { className: "entry-tools" }, ...tools.map(([label, act]) => button(label, act, "button quiet small"))));
    return this.keyed(made, () => (name ? value.key : siblings().indexOf(value)));
  }

  nameField(shape, value) {
    const input = element("input", { id: freshId(), value: value.key, spellcheck: false, placeholder: shape.example ?? "" });
    input.addEventListener("input", () => (value.key = input.value.trim()));
    const made = element("div", { className: "field is-code width-3" }, element("label", { htmlFor: input.id }, say("Name")), input);
    return this.keyed(made, () => "[key]");
  }

  // The field or entry that comes nearest to a path of keys.
  find(path) {
    let found = null;
    for (const key of path.map(String)) {
      const isNext = (each) => each.parentNode.closest("[data-keyed]") === found && String(each.key()) === key;
      const next = [...(found ?? this.holder).querySelectorAll("[data-keyed]")].find(isNext);
      if (!next) break;
      found = next;
    }
    return found;
  }

  showProblems(problems) {
    for (const old of this.holder.querySelectorAll(".error")) old.remove();
    for (const control of this.holder.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
    for (const { path, at_field: message } of problems) {
      const field = this.find(path);
      const note = element("p", { className: "error", id: freshId() }, message);
      field?.append(note);
      const control = field?.matches("div.field") && field.querySelector("input, textarea, select");
      if (control) Object.assign(control, { ariaInvalid: "true" }).setAttribute("aria-errormessage", note.id);
    }
  }

  goTo(path) {
    this.find(path)?.querySelector("input, textarea, select, button")?.focus();
  }
}
