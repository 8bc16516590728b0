// The source as the forms hold it: the items of `authoring/source/outline.py`.

export const item = (kind, text = "", items = []) => ({ kind, text, items, key: "" });
export const child = (map, key) => (map?.kind === "map" ? map.items.find((inner) => inner.key === key) : undefined);

// Where a value stands or would stand. An empty one takes its key away, and the first one brings it.
export class Place {
  constructor(parent, key) {
    Object.assign(this, { parent, key });
  }

  get value() {
    return child(this.parent.value, this.key);
  }

  set(value) {
    const old = this.value;
    if (value && old) return Object.assign(old, value, { key: this.key });
    if (value) return this.parent.ensure("map").items.push({ ...value, key: this.key });
    if (!old) return;
    const siblings = this.parent.value.items;
    siblings.splice(siblings.indexOf(old), 1);
    if (!siblings.length && this.parent instanceof Place) this.parent.set(null);
  }

  ensure(kind) {
    if (this.value?.kind !== kind) this.set(item(kind));
    return this.value;
  }
}

// An entry of a list or of a named collection, which stays even when it is empty.
export class Entry {
  constructor(value) {
    this.value = value;
  }

  set(value) {
    Object.assign(this.value, value ?? item("text"), { key: this.value.key });
  }

  ensure(kind) {
    if (this.value.kind !== kind) this.set(item(kind));
    return this.value;
  }
}

export function shapeOf(shape, value) {
  return shape.type === "kinds" ? shape.kinds[child(value, shape.tag)?.text] : shape;
}

// Every text that is written in both languages.
export function* bilingualTexts(shape, value) {
  shape = value && shapeOf(shape, value);
  if (shape?.type === "text" && value.kind === "map") yield value;
  for (const field of shape?.fields ?? []) yield* bilingualTexts(field, child(value, field.key));
  for (const inner of shape?.of ? value.items : []) yield* bilingualTexts(shape.of, inner);
}

export const wording = (text) => (text?.kind === "map" ? child(text, document.documentElement.lang) ?? text.items[0] : text)?.text ?? "";
export const entriesOf = (map, key) => child(map, key)?.items ?? [];

export function fromData(data) {
  if (Array.isArray(data)) return item("list", "", data.map(fromData));
  if (typeof data !== "object") return item(typeof data === "string" ? "text" : "auto", String(data));
  const filled = Object.entries(data).filter(([, inner]) => inner !== null && inner !== "");
  return item("map", "", filled.map(([key, inner]) => ({ ...fromData(inner), key })));
}

export function freeName(stem, taken) {
  let number = 1;
  while (taken.includes(stem + number)) number++;
  return stem + number;
}

// A vector or a matrix stands in one field, in brackets.
export const inOneLine = (value) => (value?.kind === "list" ? `[${value.items.map(inOneLine).join(", ")}]` : value?.text ?? "");
