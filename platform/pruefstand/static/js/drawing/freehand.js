// From the trail that a hand leaves to the few points that it means, in the picture's units.

import { gap } from "./coordinates.js";

const WOBBLE = 3.5;
// A hand rounds a corner off by about this much.
const ROUNDING = 9;
const CORNER = Math.PI / 6;
// Sideways per upwards: a hand's upright drifts this far.
const DRIFT = 0.1;

export function distance(point, line) {
  return Math.min(...line.map((a, index) => {
    const b = line[index + 1] ?? a;
    const share = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (gap(a, b) ** 2 || 1);
    const within = Math.min(Math.max(share, 0), 1);
    return gap(point, { x: a.x + within * (b.x - a.x), y: a.y + within * (b.y - a.y) });
  }));
}

export const farthest = (points, measure) => points.reduce((best, point) => (measure(point) > measure(best) ? point : best));

// Douglas and Peucker's method.
function split(line, slack) {
  if (line.length < 3) return line;
  const chord = [line[0], line.at(-1)];
  const corner = farthest(line.slice(1, -1), (point) => distance(point, chord));
  if (distance(corner, chord) <= slack) return chord;
  const index = line.indexOf(corner, 1);
  return [...split(line.slice(0, index + 1), slack), ...split(line.slice(index), slack).slice(1)];
}

// Splitting may keep a point in the middle of a straight side, which the second pass drops.
export function thinned(line, slack) {
  const kept = [];
  split(line, slack).forEach((point, index, all) => {
    if (!index || index === all.length - 1 || distance(point, [kept.at(-1), all[index + 1]]) > slack) kept.push(point);
  });
  return kept;
}

function isCorner(before, point, after) {
  if (!before || !after) return true;
  const along = (point.x - before.x) * (after.x - point.x) + (point.y - before.y) * (after.y - point.y);
  return along < Math.cos(CORNER) * gap(before, point) * gap(point, after);
}

// Ends and corners snap. The points of a smooth bend stay where the hand went.
// `snap(point, earlier)` is null while snapping is off.
export function polyline(trail, snap) {
  const rough = thinned(trail, WOBBLE).filter((point, index, all) => !index || index === all.length - 1 || gap(point, all[index - 1]) > ROUNDING);
  if (!snap) return rough;
  const line = [];
  rough.forEach((point, index) => {
    const [before, after] = [rough[index - 1], rough[index + 1]];
    const isUpright = (other) => other && Math.abs(other.x - point.x) <= DRIFT * Math.abs(other.y - point.y);
    const aimed = isUpright(after) ? { x: (point.x + after.x) / 2, y: point.y } : point;
    const placed = isCorner(before, point, after) ? snap(aimed, line) : point;
    line.push(isUpright(before) ? { x: line.at(-1).x, y: placed.y } : placed);
  });
  return line;
}

// The centre and a point of a circle that was drawn all round, and null for any other trail.
export function circle(trail) {
  const [xs, ys] = ["x", "y"].map((key) => trail.map((point) => point[key]));
  const centre = { x: (Math.min(...xs) + Math.max(...xs)) / 2, y: (Math.min(...ys) + Math.max(...ys)) / 2 };
  const radii = trail.map((point) => gap(point, centre));
  const radius = radii.reduce((sum, each) => sum + each) / radii.length;
  const isRound = trail.length > 7 && radii.every((each) => Math.abs(each - radius) < radius / 3);
  return isRound ? [centre, { x: centre.x + radius, y: centre.y }] : null;
}
