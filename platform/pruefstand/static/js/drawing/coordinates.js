// Between the text in an item's field, the axes' units, and the picture's own units.

const NUMBER = /[+-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:e[+-]?\d+)?/gi;
const MAGNET = 7;
// How far a corner is drawn into line. Heights carry the values, so they give way less.
const ALIGN = { fine: { x: 7, y: 4 }, finger: { x: 12, y: 6 } };

export const gap = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export class Coordinates {
  // Each axis has `low`, `high`, `pixels`, `snap` and `unit`. The picture's y runs downwards.
  // In the editor it also has `guides`: the exercise's values, each with its `formula`.
  constructor({ x, y, corners, marks = [] }) {
    this.x = { ...x, scale: x.pixels / (x.high - x.low) };
    this.y = { ...y, scale: -y.pixels / (y.high - y.low) };
    this.corners = corners.map(([cornerX, cornerY]) => ({ x: cornerX, y: -cornerY }));
    this.marks = marks;
  }

  each(convert) {
    return { x: convert(this.x, "x"), y: convert(this.y, "y") };
  }

  read(text) {
    const pairs = text.replaceAll("−", "-").split(";").map((piece) => (piece.match(NUMBER) ?? []).map((n) => Number(n.replace(",", "."))));
    return pairs.filter((pair) => pair.length === 2).map(([x, y]) => this.each((axis, key) => ({ x, y }[key] - axis.low) * axis.scale));
  }

  number(point, key) {
    const axis = this[key];
    const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(axis.snap)), 0), 20);
    const text = String(Number((axis.low + point[key] / axis.scale).toFixed(decimals)) + 0);
    return document.documentElement.lang === "de" ? text.replace(".", ",") : text;
  }

  write(points) {
    return points.map((point) => `${this.number(point, "x")} | ${this.number(point, "y")}`).join("; ");
  }

  spoken(point) {
    return ["x", "y"].map((key) => `${this.number(point, key)} ${this[key].unit}`.trim()).join(" | ");
  }

  length(pixels) {
    return `${this.number({ x: pixels - this.x.low * this.x.scale }, "x")} ${this.x.unit}`.trim();
  }

  // Those within reach, each with its `place`, from the nearest on.
  guides(point, key, reach = MAGNET) {
    const { guides = [], low, scale } = this[key];
    const away = ({ place }) => Math.abs(place - point[key]);
    const placed = guides.map((guide) => ({ ...guide, place: (guide.value - low) * scale }));
    return placed.filter((guide) => away(guide) <= reach).sort((a, b) => away(a) - away(b));
  }

  inside(point) {
    return { x: Math.min(Math.max(point.x, 0), this.x.pixels), y: Math.min(Math.max(point.y, -this.y.pixels), 0) };
  }

  onGrid(point) {
    return this.each((axis, key) => (Math.round((axis.low + point[key] / axis.scale) / axis.snap) * axis.snap - axis.low) * axis.scale);
  }

  // To the nearest point that is already there, or else to a guide or the grid.
  snapped(point, drawn) {
    const [nearest] = [...drawn, ...this.corners].sort((a, b) => gap(a, point) - gap(b, point));
    if (nearest && gap(nearest, point) <= MAGNET) return nearest;
    return this.each((_, key) => this.guides(point, key)[0]?.place ?? this.onGrid(point)[key]);
  }

  // A corner of a curve also lines up: with the marked places and her points, and with the axes and the curve's own heights.
  aligned(point, drawn, own, isFinger) {
    const [origin] = this.read("0 | 0");
    const lines = { x: [[...this.marks, origin.x], [...drawn, ...own].map(({ x }) => x)], y: [[origin, ...own].map(({ y }) => y)] };
    const snapped = this.snapped(point, []);
    if (this.corners.includes(snapped)) return snapped;
    return this.each((_, key) => {
      const away = (place) => Math.abs(place - point[key]);
      const near = lines[key].flatMap((places) => places.filter((place) => away(place) <= ALIGN[isFinger ? "finger" : "fine"][key]).sort((a, b) => away(a) - away(b)));
      return this.guides(point, key)[0]?.place ?? near[0] ?? snapped[key];
    });
  }

  stepped(point, right, up) {
    const steps = { x: right, y: up };
    return this.inside(this.onGrid(this.each((axis, key) => point[key] + steps[key] * axis.snap * axis.scale)));
  }
}
