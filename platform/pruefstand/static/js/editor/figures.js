// An exercise's own figures: adding a sketch or one of the library, and mapping her names onto the latter's.

import { button, dialog, element, freshId, live, say } from "./dom.js";
import { imagePicker } from "./inputs.js";
import { labelBoard } from "./labels.js";
import { Entry, Place, child, entriesOf, freeName, fromData, item } from "./tree.js";

const AS_NEW = "+";

function thumbnail({ svg }) {
  // The server drew it, from the bank alone.
  return element("span", { className: "thumbnail", ariaHidden: "true", innerHTML: svg });
}

export function figureButtons(form) {
  const picker = imagePicker(form, ({ figure }) => form.collections.own_figures.add(fromData(figure)));
  return [button(`+ ${say("Sketch")}`, () => picker.click()), button(`+ ${say("FromLibrary")}`, () => openGallery(form)), picker];
}

async function openGallery(form) {
  const cards = element("div", { className: "cards-to-pick" }, say("Loading"));
  const search = element("input", { type: "search", ariaLabel: say("Search"), placeholder: say("Search") });
  const shown = dialog(say("FromLibrary"), element("p", { className: "hint" }, say("GalleryHint")), search, cards);
  const pick = (figure) => {
    shown.close();
    const hers = form.names(["givens"]).map(({ text }) => text);
    const same = figure.givens.filter(({ name }) => hers.includes(name)).map(({ name }) => [name, name]);
    form.collections.own_figures.add(fromData({ library: figure.name, names: same.length ? Object.fromEntries(same) : null }));
  };
  const card = (figure) => element("button", { type: "button", value: figure.name, onclick: () => pick(figure) }, thumbnail(figure), element("small", {}, figure.description));
  cards.replaceChildren(...(await form.gallery()).map(card));
  search.oninput = () => {
    for (const each of cards.children) each.hidden = !`${each.value} ${each.lastChild.textContent}`.toLowerCase().includes(search.value.trim().toLowerCase());
  };
}

// One of the figure's names, and which of her givens stands for it.
function mapping(form, names, { name, label, unit, value }) {
  const place = new Place(names, name);
  const select = element("select", { id: freshId() });
  select.addEventListener("input", () => {
    let hers = select.value;
    if (hers === AS_NEW) {
      const taken = form.collections.givens.neighbours.map(({ key }) => key);
      hers = taken.includes(name) ? freeName(name, taken) : name;
      form.collections.givens.append({ ...fromData({ label, unit, original: value }), key: hers });
    }
    place.set(hers ? item("text", hers) : null);
  });
  live(select, () => {
    const givens = form.names(["givens"]).map(({ text, note }) => new Option([text, note].filter(Boolean).join(" · "), text));
    select.replaceChildren(new Option("", ""), ...givens, new Option(`+ ${say("AsNew")}`, AS_NEW));
    select.value = place.value?.text ?? name;
  });
  const words = element("label", { htmlFor: select.id }, `${label.replaceAll("$", "") || name} (${[name, unit].filter(Boolean).join(", ")})`);
  return form.keyed(element("div", { className: "field width-6" }, words, select), () => name);
}

export function figureWidget(form, place, labels) {
  const name = child(place.value, "library")?.text;
  if (!name) return labelBoard(form, place, labels);
  const holder = form.keyed(element("div", { className: "fields" }), () => "names");
  form.gallery().then((figures) => {
    const figure = figures.find((each) => each.name === name);
    if (!figure) return;
    const hint = figure.givens.length && element("p", { className: "hint" }, say("MappingHint"));
    holder.append(...[thumbnail(figure), hint].filter(Boolean), ...figure.givens.map((given) => mapping(form, new Place(place, "names"), given)));
  });
  return holder;
}

function* figureNames(value) {
  if (["figure", "background", "sketch"].includes(value.key)) yield* [value, ...value.items].map(({ text }) => text).filter(Boolean);
  else for (const inner of value.items) yield* figureNames(inner);
}

// A figure of the library reads givens by name, so a renamed one has to be mapped onto its old name.
export async function keepLibraryFigures(form, from, to) {
  const own = () => entriesOf(form.tree, "own_figures");
  const direct = [...figureNames(form.tree)].filter((name) => !own().some(({ key }) => key === name));
  if (!direct.length && !own().some((entry) => child(entry, "library"))) return;
  const readers = (await form.gallery()).filter(({ givens }) => givens.some(({ name }) => name === from)).map(({ name }) => name);
  if (!child(child(form.tree, "givens"), to)) return;
  for (const name of new Set(direct.filter((each) => readers.includes(each)))) {
    form.collections.own_figures.append({ ...fromData({ library: name }), key: name });
  }
  for (const entry of own().filter((each) => readers.includes(child(each, "library")?.text))) {
    const place = new Place(new Place(new Entry(entry), "names"), from);
    if (!place.value) place.set(item("text", to));
  }
  form.amended();
}
