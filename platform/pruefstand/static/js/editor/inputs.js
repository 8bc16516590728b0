// The inputs for single values. `form` has the page's settings: see `forms.js`.

import { complete } from "./completion.js";
import { button, element, live, say } from "./dom.js";
import { Place, child, fromData, inOneLine, item } from "./tree.js";

const KINDS = { number: "auto", value: "auto", formula: "text", word: "text", text: "text" };
const OUTSIDE_BRACKETS = /;(?![^[]*\])/;
const looksLikeValue = (text) => /^(true|false|[+-]?\d+([.,]\d+)?)$/i.test(text);

export const isSingle = (shape) => Object.hasOwn(KINDS, shape.type);

// Where a number may stand, quotes keep a text such as the class '8.8' a text.
const written = (shape, value) =>
  KINDS[shape.type] === "auto" && value?.kind === "text" && looksLikeValue(value.text) ? `'${value.text}'` : inOneLine(value);

// `read` gives its text, which a change elsewhere may alter.
function line(shape, form, read, onChange) {
  const input = element(shape.long || read().includes("\n") ? "textarea" : "input", { spellcheck: shape.type === "text" });
  let known = null;
  live(input, () => {
    if (read() !== known && (input !== document.activeElement || known === null)) input.value = read();
    known = read();
  });
  if (shape.type !== "text") input.autocapitalize = "off";
  input.placeholder = shape.example ?? (typeof shape.default === "number" ? shape.default : "");
  input.addEventListener("input", () => {
    onChange(input.value);
    known = read();
  });
  const offers = form.offers(shape);
  if (offers && input.tagName === "INPUT") complete(input, offers);
  return input;
}

function single(shape, place, form) {
  return line(shape, form, () => written(shape, place.value), (text) => place.set(text.trim() ? item(KINDS[shape.type], text) : null));
}

function translateButton(place, form) {
  const made = button(say("Translate"), () => {
    const trail = form.trail(made);
    place.set(fromData({ de: place.value.text, en: place.value.text }));
    form.show(form.tree);
    form.goTo(trail);
    form.changed();
  }, "button quiet small");
  const hasWords = () => /\p{L}{3}/u.test(place.value?.text.replace(/\$.*?\$|\{.*?\}/g, "") ?? "");
  return live(made, () => (made.hidden = !hasWords()));
}

function words(shape, place, form) {
  const holder = element("div");
  // A text that is mostly symbols is written once, unless it already has two languages.
  if (form.isBilingual && !(shape.shared && place.value?.kind !== "map")) {
    for (const lang of ["de", "en"]) {
      const read = () => (place.value?.kind === "map" ? child(place.value, lang) : place.value)?.text ?? "";
      const input = line(shape, form, read, (text) => {
        const { value } = place;
        if (value && value.kind !== "map") place.set(fromData({ de: value.text, en: value.text }));
        new Place(place, lang).set(text.trim() ? item("text", text) : null);
      });
      Object.assign(input, { lang, ariaLabel: `${shape.label} (${lang})` });
      holder.append(element("div", { className: "in-language" }, element("span", { ariaHidden: "true" }, lang), input));
    }
  } else {
    holder.append(single(shape, place, form), ...(form.isBilingual ? [translateButton(place, form)] : []));
  }
  if (shape.long) holder.append(imageButton(holder, form));
  return holder;
}

export function imagePicker(form, onUpload) {
  const picker = element("input", { type: "file", accept: "image/png,image/jpeg,image/svg+xml", hidden: true });
  picker.addEventListener("change", async () => {
    const reply = picker.files.length && (await form.upload(picker.files[0]));
    picker.value = "";
    if (reply) onUpload(reply);
  });
  return picker;
}

function imageButton(holder, form) {
  const picker = imagePicker(form, ({ address, figure }) => {
    const areas = holder.querySelectorAll("textarea, input:not([type])");
    // Only in a figure are an SVG's placeholders filled.
    const named = figure.svg && form.collections.own_figures.append(fromData(figure)).key();
    for (const area of areas) {
      if (area.tagName === "INPUT") area.value = named || `![](${address})`;
      else if (!named) area.setRangeText(`\n\n![](${address})\n`, area.selectionEnd, area.selectionEnd, "end");
      area.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  return element("div", {}, picker, button(say("Image"), () => picker.click(), "button quiet small"));
}

// Several values in one line, with semicolons between them, since a comma may be a decimal sign. Long ones have a line each.
function several(shape, place, form) {
  const values = () => (place.value?.kind === "list" ? place.value.items : [place.value].filter(Boolean));
  const inner = { ...shape.of, example: shape.example, completes: shape.completes ?? shape.of.completes };
  if (shape.long) inner.long = true;
  return line(inner, form, () => values().map((value) => written(inner, value)).join(shape.long ? "\n" : "; "), (text) => {
    const items = text.split(shape.long ? "\n" : OUTSIDE_BRACKETS).map((piece) => piece.trim()).filter(Boolean).map((piece) => item(KINDS[inner.type], piece));
    place.set(items.length > 1 || (items.length && !shape.bare) ? item("list", "", items) : items[0]);
  });
}

function pair(shape, place, form) {
  const inputs = (shape.sides ? Object.values(shape.sides.words) : [say("From"), say("To")]).map((side, index) => {
    const input = line({ ...shape.of, example: side }, form, () => written(shape.of, place.value?.items[index]), () => {
      const items = inputs.map(({ value }) => item(value.trim() ? KINDS[shape.of.type] : "auto", value.trim()));
      place.set(items.some(({ text }) => text) ? item("list", "", items) : null);
    });
    input.ariaLabel = `${shape.label}: ${side}`;
    return input;
  });
  return element("div", { className: "side-by-side-inputs" }, ...inputs);
}

function flag(shape, place) {
  const usual = shape.default === true;
  const box = element("input", { type: "checkbox", checked: place.value ? place.value.text.toLowerCase() === "true" : usual });
  box.addEventListener("input", () => place.set(box.checked === usual && !shape.required ? null : item("auto", String(box.checked))));
  return box;
}

function pick(shape, place) {
  const listed = shape.values ?? Object.keys(shape.words);
  const values = shape.default === undefined ? ["", ...listed] : listed;
  const select = element("select", {}, ...values.map((value) => element("option", { value }, shape.words?.[value] ?? value)));
  select.value = place.value?.text ?? shape.default ?? "";
  select.addEventListener("input", () => place.set(select.value ? item("text", select.value) : null));
  return select;
}

// A key that is mostly just true or false is a tick, until it holds a formula.
export const isTick = (shape, place) =>
  shape.type === "flag" || Boolean(shape.tick && /^(true|false|)$/i.test(place.value?.text ?? ""));

export function inputFor(shape, place, form) {
  if (isTick(shape, place)) return flag(shape, place);
  if (shape.image) {
    const holder = element("div", {}, single(shape, place, form));
    holder.append(imageButton(holder, form));
    return holder;
  }
  return ({ text: words, list: several, pair, pick }[shape.type] ?? single)(shape, place, form);
}
