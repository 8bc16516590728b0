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
