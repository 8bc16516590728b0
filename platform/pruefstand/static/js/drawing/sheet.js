// Draws by pointer and keyboard into the items' text fields, which are the answer and are saved like any other.

import { Coordinates, gap } from "./coordinates.js";
import { circle, farthest, polyline } from "./freehand.js";
import { drawingOf, withStroke } from "./joining.js";
import { ring, shape, stroke, through } from "./strokes.js";

const MOST_POINTS = { point: 1, curve: 60, region: 60 };
const ARROW_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const GRIP = 8;
const FINGER_GRIP = 16;
const LEAST_DRAG = 10;

const isFreehand = (item) => item.most > 2;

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
    // They are no part of the answer.
    for (const option of this.querySelectorAll("[data-snap], [data-move]")) option.oninput = (event) => event.stopPropagation();
    this.area.onkeydown = (event) => this.pressed(event);
    this.area.onpointerdown = (event) => this.grab(event);
    this.area.onpointermove = (event) => this.drag(event);
    this.area.onpointerup = (event) => this.release(event);
    this.area.onpointercancel = (event) => {
      if (event.pointerId === this.press?.id) this.press = null;
      this.paint();
    };
  }

  points(item = this.item) {
    return this.space.read(item.field.value);
  }

  pick(item) {
    this.item = item;
    for (const each of this.items) each.button.ariaPressed = String(each === item);
    this.paint();
  }

  // The field holds only the joined points. The strokes behind them are known while its text is theirs.
  get drawing() {
    const { drawing, field } = this.item;
    return drawing?.text === field.value ? drawing : drawingOf(this.points());
  }

  change(points, isNewStep = true, drawing = null) {
    const { item } = this;
    if (isNewStep) this.history.push([item, item.field.value, item.drawing]);
    const text = this.space.write(points);
    item.drawing = drawing && { ...drawing, text };
    this.enter(text);
  }

  enter(text) {
    this.item.field.value = text;
    this.item.field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  undo() {
    const [item, text, drawing] = this.history.pop() ?? [];
    if (!item) return;
    item.drawing = drawing;
    this.pick(item);
    this.enter(text);
  }

  // A further point starts a finished line afresh. Finishing one goes on to the next that is still empty.
  add(...added) {
    const { item } = this;
    const before = this.points();
    if (isFreehand(item) && before.length >= item.most) return;
    const points = before.length + added.length > item.most ? added.slice(-item.most) : [...before, ...added];
    this.change(points);
    const next = this.items.slice(this.items.indexOf(item)).find(({ field }) => !field.value);
    if (points.length === item.most && next) this.pick(next);
  }

  addStroke(trail) {
    const { item } = this;
    if (isFreehand(item)) {
      const line = polyline(trail, this.snaps ? (point, earlier) => this.place(point, { earlier }) : null);
      const drawing = withStroke(this.drawing, line, { isClosed: item.tool === "region", most: item.most });
      return this.change(drawing.points, true, drawing);
    }
    // An arrow's head, drawn without lifting the pen, turns back from the tip.
    const end = item.tool === "arrow" ? farthest(trail, (point) => gap(point, trail[0])) : trail.at(-1);
    this.add(...((item.tool === "circle" && circle(trail)) || [trail[0], end]).map((point) => this.place(point)));
  }

  get snaps() {
    return this.querySelector("[data-snap]").checked;
  }

  at(event) {
    return this.space.inside(new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse()));
  }

  place(point, { held = -1, earlier = [] } = {}) {
    if (!this.snaps) return point;
    const own = [...this.points().filter((_, index) => index !== held), ...earlier];
    const others = this.items.filter((item) => item !== this.item).flatMap((item) => this.points(item));
    return isFreehand(this.item) ? this.space.aligned(point, others, own, this.isFinger) : this.space.snapped(point, [...own, ...others]);
  }

  // A stroke may well begin at a point of a curve, so those move only on request.
  held(at) {
    const points = this.points();
    const moves = isFreehand(this.item) ? this.querySelector("[data-move]").checked : points.length === this.item.most;
    const nearest = moves && points.length > 0 && farthest(points, (point) => -gap(point, at));
    return nearest && gap(nearest, at) <= (this.isFinger ? FINGER_GRIP : GRIP) ? points.indexOf(nearest) : -1;
  }

  // One pointer draws at a time, and a pen goes before the hand that rests beside it.
  grab(event) {
    if (event.button !== 0 || !event.isPrimary || (this.press && event.pointerType === "touch")) return;
    this.isFinger = event.pointerType === "touch";
    const at = this.at(event);
    this.press = { id: event.pointerId, trail: [at], held: this.held(at), hasMoved: false };
    this.area.setPointerCapture(event.pointerId);
  }

  drag(event) {
    const { press } = this;
    if (press && press.id !== event.pointerId) return;
    const at = this.at(event);
    this.cross = this.place(at, { held: press?.held });
    if (press?.held >= 0 && (press.hasMoved || gap(press.trail[0], at) > 2)) {
      this.change(this.points().with(press.held, this.cross), !press.hasMoved);
      press.hasMoved = true;
    }
    // A quick hand passes a corner between two frames.
    press?.trail.push(...(event.getCoalescedEvents?.() ?? []).map((each) => this.at(each)), at);
    this.paint();
  }

  release(event) {
    if (this.press?.id !== event.pointerId) return;
    const { trail, held } = this.press;
    this.press = null;
    if (held >= 0 || (isFreehand(this.item) && this.querySelector("[data-move]").checked)) return this.paint();
    trail.push(this.at(event));
    this.cross = this.place(trail.at(-1));
    const start = this.place(trail[0]);
    if (trail.some((point) => gap(point, trail[0]) > LEAST_DRAG)) this.addStroke(trail);
    else if (!this.points().some((point) => gap(point, start) < 1)) this.add(start);
    this.paint();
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
    const trail = this.press?.held < 0 && this.press.trail;
    const from = trail ? this.place(trail[0]) : own.length < this.item.most && own.at(-1);
    const isInked = trail && (isFreehand(this.item) || this.item.tool === "circle");
    const ahead = from && (this.item.tool === "circle" ? ring(from, this.cross) : !isInked && through([from, this.cross]));
    this.querySelector("[data-move]").closest("label").hidden = !this.items.some(isFreehand);
    this.layer.replaceChildren(
      ...drawn.map(([item, points, number]) => stroke(item.tool, points, number, item === this.item)),
      shape("path", { class: "ink", d: trail ? through(isInked ? trail : [from, this.cross]) : "" }),
      shape("path", { class: "cross", d: `M${x - 9} ${y}h18m-9 -9v18${ahead || ""}` }),
    );
    const degrees = from && this.space.x.scale.toFixed(6) === (-this.space.y.scale).toFixed(6) && gap(from, this.cross) > 0;
    const angle = degrees ? ` · ${Math.round((Math.atan2(from.y - y, x - from.x) * 180) / Math.PI)}°` : "";
    const radius = from && this.item.tool === "circle" && ` · r = ${this.space.length(gap(from, this.cross))}`;
    this.querySelector("[data-readout]").textContent = `${this.items.indexOf(this.item) + 1}: ${this.space.spoken(this.cross)}${radius || angle}`;
  }
}

customElements.define("drawing-sheet", DrawingSheet);
