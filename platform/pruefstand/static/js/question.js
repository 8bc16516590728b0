// One question of an answer sheet: its fields, its revisions, and the copy kept in this browser.
// `pruefstand/attempts/drafts.py` states the rule that revisions follow.

const THIS_TAB = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
const isTick = (control) => control.type === "radio" || control.type === "checkbox";

export const storagePrefix = (attempt) => `pruefstand:${attempt}:`;

export class Question {
  constructor(element, attempt) {
    this.element = element;
    this.name = element.dataset.part;
    this.stamp = element.querySelector('[name^="_draft."]');
    this.reading = element.querySelector("[data-reading]");
    this.storageKey = storagePrefix(attempt) + this.name;
    this.base = this.revision = Number.parseInt(this.stamp.value);
    this.writer = THIS_TAB;
    // What the server holds instead, while it refuses our text.
    this.refused = null;
    this.writeStamp();
  }

  get isUnsaved() {
    return this.revision > this.base;
  }

  get controls() {
    return [...this.element.querySelectorAll(`[name="${this.name}"], [name^="${this.name}."]`)];
  }

  get fields() {
    return this.controls.filter((c) => !isTick(c) || c.checked).map((c) => [c.name, c.value]);
  }

  // A widget that draws itself from a hidden field listens for `answer-replaced`.
  set fields(fields) {
    for (const control of this.controls) {
      const values = fields.filter(([name]) => name === control.name).map(([, value]) => value);
      if (isTick(control)) control.checked = values.length ? values.includes(control.value) : !control.value;
      else if (control.value !== (values[0] ?? "")) control.value = values[0] ?? "";
    }
    this.element.toggleAttribute("data-changed", true);
    this.element.dispatchEvent(new Event("answer-replaced", { bubbles: true }));
  }

  // Takes up text that the server never confirmed: typed before this script ran, or on an earlier visit.
  recover() {
    const kept = this.readCopy();
    if (this.reading.querySelector("[data-refusal]") || this.controls.some(differsFromPage)) {
      this.edited();
    } else if (kept) {
      this.fields = kept.fields;
      ({ base: this.base, revision: this.revision, writer: this.writer } = kept);
      this.writeStamp();
    }
  }

  edited() {
    this.revision = Math.max(this.revision, this.base) + 1;
    if (this.refused?.refusal !== "conflict") this.refused = null;
    this.element.toggleAttribute("data-changed", true);
    this.writeStamp();
    this.keepCopy();
  }

  // `sent` is the revision that the request carried, if it carried an edit.
  receive(draft, sent) {
    if (sent === undefined) {
      if (!this.isUnsaved && draft.revision > this.base) this.adopt(draft);
    } else if (draft.refusal) {
      if (draft.refusal === "conflict" || sent === this.revision) this.refused = draft;
      this.showReading(draft.reading);
    } else if (sent === this.revision) {
      this.adopt(draft, draft.revision === sent);
    } else {
      Object.assign(this, { base: draft.revision, writer: THIS_TAB, refused: null });
      this.edited();
      this.showReading(draft.reading);
    }
  }

  adopt(draft, isOwnText = false) {
    if (!isOwnText) this.fields = draft.fields;
    this.dropCopy();
    Object.assign(this, { base: draft.revision, revision: draft.revision, writer: THIS_TAB, refused: null });
    this.writeStamp();
    this.showReading(draft.reading);
  }

  // Either way the choice is saved as a new edit, which also brings its reading.
  resolve(useTheirs) {
    if (useTheirs) this.fields = this.refused.fields;
    Object.assign(this, { base: this.refused.revision, writer: THIS_TAB, refused: null });
    this.showReading("");
    this.edited();
  }

  showReading(html) {
    // Replacing equal content would take the focus from a button, and be read aloud again.
    if (html !== this.shownReading) this.reading.innerHTML = this.shownReading = html;
  }

  showMark(mark, isCurrent) {
    this.element.dataset.status = mark.status;
    this.element.toggleAttribute("data-changed", !isCurrent);
    this.element.querySelector("[data-feedback]").innerHTML = mark.feedback;
    for (const row of this.element.querySelectorAll("[data-row]")) {
      row.dataset.right = mark.rows[row.dataset.row] ?? "";
    }
  }

  writeStamp() {
    this.stamp.value = `${this.base}:${this.revision}:${this.writer}`;
  }

  // Storage may be full or forbidden. Saving to the server works without it.
  keepCopy() {
    const { base, revision, writer, fields } = this;
    try {
      localStorage.setItem(this.storageKey, JSON.stringify({ base, revision, writer, fields }));
      this.hasCopy = true;
    } catch {
      this.hasCopy = false;
    }
  }

  readCopy() {
    try {
      const kept = JSON.parse(localStorage.getItem(this.storageKey));
      this.hasCopy = Array.isArray(kept?.fields);
      return this.hasCopy ? kept : null;
    } catch {
      return null;
    }
  }

  // Another tab's unsaved text stays.
  dropCopy() {
    const kept = this.readCopy();
    if (kept?.writer === this.writer && kept.revision <= this.revision) localStorage.removeItem(this.storageKey);
  }
}

function differsFromPage(control) {
  if (isTick(control)) return control.checked !== control.defaultChecked;
  if (control.options) return control.selectedIndex > 0 && !control.selectedOptions[0].defaultSelected;
  return control.value !== control.defaultValue;
}
