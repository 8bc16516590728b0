// What she has drawn, as SVG. `exercises/showing/drawing.py` draws the same on the server.

export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const through = (points) => `M${points.map(({ x, y }) => `${x} ${y}`).join(" ")}`;

function head(tail, tip) {
  const length = Math.hypot(tail.x - tip.x, tail.y - tip.y) || 1;
  const [x, y] = [(9 * (tail.x - tip.x)) / length, (9 * (tail.y - tip.y)) / length];
  return through([{ x: tip.x + x + 0.4 * y, y: tip.y + y - 0.4 * x }, tip, { x: tip.x + x - 0.4 * y, y: tip.y + y + 0.4 * x }]);
}

export function ring(centre, rim) {
  const radius = Math.hypot(rim.x - centre.x, rim.y - centre.y);
  const half = (way) => `a${radius} ${radius} 0 0 0 ${2 * way * radius} 0`;
  return `M${centre.x - radius} ${centre.y}${half(1)}${half(-1)}M${centre.x - 4} ${centre.y - 4}l8 8m0 -8l-8 8`;
}

export function stroke(tool, points, number, isActive) {
  const [first, second] = points;
  let data = second && tool === "circle" ? ring(first, second) : through(points) + (tool === "region" ? "Z" : "");
  if (second && (tool === "arrow" || tool === "span")) data += head(first, second);
  if (second && tool === "span") data += head(second, first);
  const pieces = points.map((point, index) => [point, points[index + 1] ?? point]);
  const [a, b] = pieces.sort(([p, q], [r, s]) => Math.abs(s.x - r.x) - Math.abs(q.x - p.x))[0];
  const handles = isActive || !second ? points.map(({ x, y }) => shape("circle", { cx: x, cy: y, r: 4 })) : [];
  const label = shape("text", { x: (a.x + b.x) / 2 + 6, y: (a.y + b.y) / 2 - 6 }, number);
  return shape("g", { class: `stroke ${tool}` }, shape("path", { d: data }), ...handles, label);
}
