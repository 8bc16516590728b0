// Draws by pointer and keyboard into the items' text fields, which are the answer and are saved like any other.

import { Coordinates, gap } from "./coordinates.js";
import { ring, shape, stroke } from "./strokes.js";

const MOST_POINTS = { point: 1, curve: 60, region: 60 };
const ARROW_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const GRIP = 8;
const LEAST_DRAG = 10;

class DrawingSheet extends HTMLElement {
  connectedCallback() {
    if (this.items) return;
    this.space = new Coordinates(JSON.parse(this.dataset.sheet));
    this.area = this.querySelector(".drawing-area");
    this.svg = this.area.querySelector("svg");
    for (const fromServer of this.svg.querySelectorAll(".drawn")) fromServer.remove();
    this.layer = this.svg.appendChild(shape("g", { class: "live" }));
    this.items = [...this.querySelectorAll("[data-row]")].map((row) => ({
      tool: row.dataset.tool,
      most: MOST_POINTS[row.dataset.tool] ?? 2,
      button: row.querySelector("button"),
      field: row.querySelector("input"),
    }));
    this.history = [];
    this.cross = this.space.inside(this.space.read("0 | 0")[0]);
    this.listen();
    this.pick(this.items.find(({ field }) => !field.value) ?? this.items[0]);
  }

  listen() {
    for (const item of this.items) {
      item.button.onclick = () => this.pick(item);
      item.field.onfocus = () => this.pick(item);
      item.field.oninput = () => this.paint();
    }
    this.closest("[data-part]").addEventListener("answer-replaced", () => this.paint());
    this.querySelector("[data-undo]").onclick = () => this.undo();
    this.querySelector("[data-clear]").onclick = () => this.change([]);
    // It is no part of the answer.
    this.querySelector("[data-snap]").oninput = (event) => event.stopPropagation();
    this.area.onkeydown = (event) => this.pressed(event);
    this.area.onpointerdown = (event) => this.grab(event);
    this.area.onpointermove = (event) => this.drag(event);
    this.area.onpointerup = (event) => this.release(event);
    this.area.onpointercancel = () => (this.press = null);
    // A finger scrolls the page, unless it holds a point.
    this.area.addEventListener("touchmove", (event) => this.press?.held >= 0 && event.preventDefault(), { passive: false });
  }

  points(item = this.item) {
    return this.space.read(item.field.value);
  }

  pick(item) {
    this.item = item;
    for (const each of this.items) each.button.ariaPressed = String(each === item);
    this.paint();
  }

  change(points, isNewStep = true) {
    if (isNewStep) this.history.push([this.item, this.item.field.value]);
    this.enter(this.space.write(points));
  }

  enter(text) {
    this.item.field.value = text;
    this.item.field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  undo() {
    const [item, text] = this.history.pop() ?? [];
    if (!item) return;
    this.pick(item);
    this.enter(text);
  }

  // A further point starts a finished line afresh. Finishing one goes on to the next that is still empty.
  add(...added) {
    const { item } = this;
    const before = this.points();
    const points = before.length + added.length > item.most ? added.slice(-item.most) : [...before, ...added];
    this.change(points);
    const next = this.items.slice(this.items.indexOf(item)).find(({ field }) => !field.value);
    if (points.length === item.most && next) this.pick(next);
  }

  place(event, held = -1) {
    const at = this.space.inside(new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse()));
    const drawn = this.items.flatMap((item) => this.points(item).filter((_, index) => item !== this.item || index !== held));
    return this.querySelector("[data-snap]").checked ? this.space.snapped(at, drawn) : at;
  }

  grab(event) {
    if (event.button !== 0) return;
    const start = this.place(event);
    this.press = { start, held: this.points().findIndex((point) => gap(point, start) <= GRIP), hasMoved: false };
    this.area.setPointerCapture(event.pointerId);
  }

  drag(event) {
    const { press } = this;
    this.cross = this.place(event, press?.held);
    if (press?.held >= 0 && (press.hasMoved || gap(press.start, this.cross) > 2)) {
      this.change(this.points().with(press.held, this.cross), !press.hasMoved);
      press.hasMoved = true;
    }
    this.paint();
  }

  release(event) {
    const { press } = this;
    this.press = null;
    if (!press || press.held >= 0) return;
    this.cross = this.place(event);
    if (gap(press.start, this.cross) > LEAST_DRAG) this.add(press.start, this.cross);
    else this.add(press.start);
  }

  pressed(event) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z") return;
      this.undo();
    } else if (ARROW_KEYS[key]) {
      this.cross = this.space.stepped(this.cross, ...ARROW_KEYS[key].map((way) => way * (event.shiftKey ? 10 : 1)));
    } else if (key === "Enter" || key === " ") this.add(this.cross);
    else if (key === "Backspace" || key === "Delete") this.change(this.points().slice(0, -1));
    else if (/^[1-9]$/.test(key) && this.items[key - 1]) this.pick(this.items[key - 1]);
    else return;
    event.preventDefault();
    this.paint();
  }

  paint() {
    const drawn = this.items.map((item, index) => [item, this.points(item), index + 1]).filter(([, points]) => points.length);
    const { x, y } = this.cross;
    const own = this.points();
    const from = this.press?.held < 0 ? this.press.start : own.length < this.item.most && own.at(-1);
    const ahead = from && (this.item.tool === "circle" ? ring(from, this.cross) : `M${from.x} ${from.y}L${x} ${y}`);
    this.layer.replaceChildren(
      ...drawn.map(([item, points, number]) => stroke(item.tool, points, number, item === this.item)),
      shape("path", { class: "cross", d: `M${x - 9} ${y}h18m-9 -9v18${ahead || ""}` }),
    );
    const degrees = from && this.space.x.scale.toFixed(6) === (-this.space.y.scale).toFixed(6) && gap(from, this.cross) > 0;
    const angle = degrees ? ` · ${Math.round((Math.atan2(from.y - y, x - from.x) * 180) / Math.PI)}°` : "";
    const radius = from && this.item.tool === "circle" && ` · r = ${this.space.length(gap(from, this.cross))}`;
    this.querySelector("[data-readout]").textContent = `${this.items.indexOf(this.item) + 1}: ${this.space.spoken(this.cross)}${radius || angle}`;
  }
}

customElements.define("drawing-sheet", DrawingSheet);
