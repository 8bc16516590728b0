// Ties the editor together: two views of one draft, which saves itself and is previewed as it stands.

import { postAnswers as post } from "../answers.js";
import { button, element, say } from "./dom.js";
import { Forms } from "./forms.js";
import { History } from "./history.js";
import { bilingualTexts, child } from "./tree.js";

const PAUSE_MS = 400;
const RETRY_MS = 4000;
const root = document.getElementById("editor");
const part = (name) => root.querySelector(`[data-${name}]`);
const fetchJson = async (url) => (await fetch(url)).json();

class Editor {
  writer = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  storageKey = `pruefstand:${root.dataset.text}`;
  seed = root.dataset.seed;
  queue = Promise.resolve();
  // Counts the changes, and how many of them the server has.
  changes = 0;
  saved = 0;

  async start() {
    this.vocabulary = await fetchJson(root.dataset.vocabulary);
    this.forms = new Forms(part("forms"), this.vocabulary, {
      changed: (trail) => this.edited(trail),
      amended: () => this.amended(),
      upload: (file) => this.upload(file),
      gallery: () => this.gallery(),
      sheet: (name) => this.sheet(name),
    });
    const kept = JSON.parse(localStorage.getItem(this.storageKey));
    this.open(kept ?? (await fetchJson(root.dataset.text)), !kept || Boolean(kept.tree));
    this.history = new History(this.snapshot);
    this.listen();
    if (kept) {
      this.writer = kept.writer;
      this.changed();
    }
    await this.preview();
    if (location.hash) this.forms.goTo(decodeURIComponent(location.hash.slice(1)).split("."));
  }

  // Text that is not YAML can only be mended in the source.
  open({ source, tree, revision, isBilingual }, inForms) {
    Object.assign(this, { source, revision, tree: inForms ? tree : null });
    for (const each of root.querySelectorAll("[data-in-forms]")) each.hidden = !this.tree;
    for (const each of root.querySelectorAll("[data-view]")) each.ariaPressed = String((each.dataset.view === "forms") === Boolean(this.tree));
    Object.assign(part("source"), { hidden: Boolean(this.tree), value: source });
    if (!this.tree) return;
    part("bilingual").checked = this.forms.isBilingual = isBilingual ?? !bilingualTexts(this.vocabulary.shape, tree).next().done;
    this.forms.show(tree);
  }

  listen() {
    part("forms").addEventListener("input", ({ target }) => this.edited(this.forms.trail(target), target.matches("select, [type=checkbox]") ? null : target));
    part("source").addEventListener("input", (event) => {
      this.source = event.target.value;
      this.edited([], event.target);
    });
    for (const way of ["undo", "redo"]) part(`history="${way}"`).onclick = () => this.travel(this.history[way]());
    document.addEventListener("keydown", (event) => this.pressed(event));
    part("bilingual").addEventListener("change", (event) => this.switchLanguages(event.target));
    for (const each of root.querySelectorAll("[data-view]")) each.onclick = () => this.switchView(each.dataset.view === "forms");
    for (const each of root.querySelectorAll("[data-keep]")) each.onclick = () => this.resolve(each.dataset.keep === "copy");
    part("other-numbers").onclick = () => {
      this.seed = Number(this.seed) + 1;
      this.preview();
    };
    part("trial").addEventListener("submit", (event) => {
      event.preventDefault();
      this.preview(event.submitter);
    });
    part("after-saving").addEventListener("submit", async (event) => {
      if (event.submitter.value === "discard" || this.saved === this.changes) return;
      event.preventDefault();
      if (await this.flush()) event.target.requestSubmit(event.submitter);
    });
    window.addEventListener("beforeunload", (event) => this.saved < this.changes && !this.hasCopy && event.preventDefault());
  }

  get state() {
    const { source, tree, revision, writer } = this;
    return { source, tree, revision, writer };
  }

  get snapshot() {
    return JSON.stringify({ source: this.source, tree: this.tree, isBilingual: this.forms.isBilingual });
  }

  edited(trail = this.forms.trail(document.activeElement), typedInto = null) {
    if (this.tree) this.forms.refresh();
    this.history.record(this.snapshot, trail, typedInto);
    this.changed();
  }

  // What belongs to the last change, and is undone with it.
  amended() {
    this.forms.refresh();
    this.history.restate(this.snapshot);
    this.changed();
  }

  // Answers that are being tried, and a dialog, have their own undoing.
  pressed(event) {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key) || event.target.closest("dialog, [data-trial]")) return;
    event.preventDefault();
    this.travel(key === "y" || event.shiftKey ? this.history.redo() : this.history.undo());
  }

  travel(step) {
    if (!step) return;
    const [state, typed] = [JSON.parse(step.state), part("source").value];
    this.open({ ...state, revision: this.revision }, true);
    if (this.tree) this.forms.goTo(step.trail);
    else this.select(Math.max(typed.split("").findIndex((sign, index) => sign !== state.source[index]), 0));
    this.changed();
  }

  changed() {
    part('history="undo"').disabled = !this.history.canUndo;
    part('history="redo"').disabled = !this.history.undone.length;
    this.changes++;
    this.keepCopy();
    if (this.isOvertaken) return;
    this.showState("saving");
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => (await this.flush()) && this.preview(), PAUSE_MS);
  }

  keepCopy() {
    try {
      localStorage.setItem(this.storageKey, JSON.stringify(this.state));
      this.hasCopy = true;
    } catch {
      this.hasCopy = false;
    }
  }

  // True once the server has everything.
  flush() {
    return (this.queue = this.queue.then(() => this.saved === this.changes || this.save()));
  }

  async save() {
    const sent = this.changes;
    try {
      const response = await post(root.dataset.text, JSON.stringify(this.state));
      const reply = await response.json();
      this.isOvertaken = response.status === 409;
      if (!response.ok) return this.showState("refused", reply.error);
      Object.assign(this, { revision: reply.revision, saved: sent });
    } catch {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.changed(), RETRY_MS);
      return this.showState("offline", say("Offline"));
    }
    if (this.saved < this.changes) return this.save();
    localStorage.removeItem(this.storageKey);
    return this.showState("saved");
  }

  showState(state, trouble = "") {
    part("save-state").dataset.saveState = state;
    if (state !== "saving") this.showTrouble(trouble);
    return state === "saved";
  }

  showTrouble(words) {
    part("trouble").hidden = !words;
    part("trouble").firstElementChild.textContent = words;
    part("conflict").hidden = !this.isOvertaken;
  }

  async resolve(asCopy) {
    const reply = asCopy && (await (await post(root.dataset.text, JSON.stringify({ ...this.state, as_copy: true }))).json());
    if (reply?.error) return this.showTrouble(reply.error);
    localStorage.removeItem(this.storageKey);
    this.saved = this.changes;
    location.assign(reply ? reply.address : location.pathname);
  }

  async switchView(toForms) {
    if (!(await this.flush())) return;
    const before = this.changes;
    const text = await fetchJson(root.dataset.text);
    if (this.changes !== before) return this.switchView(toForms);
    this.open(text, toForms);
    this.history.restate(this.snapshot);
    this.preview();
  }

  switchLanguages(box) {
    const texts = [...bilingualTexts(this.vocabulary.shape, this.tree)];
    if (!box.checked && texts.length && !confirm(say("OneLanguage"))) return (box.checked = true);
    for (const text of box.checked ? [] : texts) {
      const kept = child(text, document.documentElement.lang) ?? text.items[0];
      Object.assign(text, { kind: "text", text: kept?.text ?? "", items: [] });
    }
    this.forms.isBilingual = box.checked;
    this.forms.show(this.tree);
    this.edited();
  }

  async upload(file) {
    const body = new FormData();
    body.append("image", file);
    const reply = await post(root.dataset.images, body).then((response) => response.json(), () => ({ error: say("Offline") }));
    this.showTrouble(reply.error ?? "");
    return reply.error ? null : reply;
  }

  async gallery() {
    try {
      return (await (this.figures ??= fetchJson(root.dataset.figures))).figures;
    } catch {
      this.figures = null;
      this.showTrouble(say("Offline"));
      return [];
    }
  }

  async sheet(name) {
    if (!(await this.flush())) return null;
    const reply = await fetchJson(`${root.dataset.sheet}?part=${encodeURIComponent(name)}`).catch(() => ({ error: say("Offline") }));
    this.showTrouble(reply.error ?? "");
    return reply.error ? null : reply;
  }

  async preview(submitter) {
    const trial = part("trial");
    const asked = (this.previews = (this.previews ?? 0) + 1);
    const response = await post(`${root.dataset.preview}?seed=${this.seed}`, new URLSearchParams(new FormData(trial, submitter))).catch(() => null);
    if (!response?.ok || asked !== this.previews) return;
    const { problems, html, lookups = this.forms.lookups } = await response.json();
    this.forms.lookups = lookups;
    part("variant").textContent = this.seed ? `${say("Variant")} ${this.seed}` : say("Original");
    const placed = this.tree ? this.forms.showProblems(problems) : problems;
    part("problems").replaceChildren(...placed.map((problem) => element("li", {}, this.link(problem))));
    trial.toggleAttribute("data-stale", !html);
    if (!html) return;
    const closed = [...trial.querySelectorAll("[data-pane]:not([open])")].map((pane) => pane.dataset.pane);
    const focused = trial.contains(document.activeElement) && (document.activeElement.name || true);
    trial.innerHTML = html;
    for (const pane of trial.querySelectorAll("[data-pane]")) pane.open = !closed.includes(pane.dataset.pane);
    if (focused) ([...trial.elements].find(({ name }) => name === focused) ?? part("try")).focus();
  }

  link({ message, at_field: short, path, line, where, isError }) {
    if (this.tree) return button(where ? `${where}: ${short}` : short, () => this.forms.goTo(path), isError ? "message error" : "message");
    const start = this.source.split("\n").slice(0, line - 1).join("\n").length + (line > 1);
    return button(`${say("Line")} ${line}: ${message}`, () => this.select(start), "message error");
  }

  select(offset) {
    part("source").setSelectionRange(offset, offset);
    part("source").focus();
  }
}

new Editor().start();
