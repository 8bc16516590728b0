// Joins strokes, drawn in any order and direction, into the one list of points that is the answer.

import { gap } from "./coordinates.js";
import { distance, thinned } from "./freehand.js";

// In the picture's units: as far as writing a point down may move it, and as far as a hand may miss.
const SAME = 1;
const NEAR = 6;

const ends = (line) => [line[0], line.at(-1)];
const rightwards = (line) => (line[0].x <= line.at(-1).x ? line : line.toReversed());
const segments = (line) => (line.length > 1 ? line.slice(1).map((point, index) => rightwards([line[index], point])) : [[line[0], line[0]]]);
const isUpright = ([a, b]) => b.x - a.x <= SAME;

function isGraph(line) {
  let reached = -Infinity;
  return rightwards(line).every(({ x }) => x >= (reached = Math.max(reached, x)) - NEAR);
}

function reach(line) {
  const xs = line.map(({ x }) => x);
  return [Math.min(...xs), Math.max(...xs)];
}

// What is left of a segment beside a stretch of the x axis.
function beside([a, b], [from, to]) {
  if (isUpright([a, b])) return a.x > from + SAME && a.x < to - SAME ? [] : [[a, b]];
  if (b.x <= from + SAME || a.x >= to - SAME || to - from <= SAME) return [[a, b]];
  const at = (x) => ({ x, y: a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x) });
  return [[a, at(from)], [at(to), b]].filter(([left, right]) => right.x - left.x > NEAR);
}

// From left to right. An upright between two pieces is their jump, which joining them draws anyway.
function asGraph(strokes) {
  const all = strokes.flatMap(segments);
  const pieces = all.filter((piece) => !isUpright(piece));
  const columns = [];
  for (const upright of all.filter(isUpright)) {
    const column = columns.find(([{ x }]) => Math.abs(x - upright[0].x) <= NEAR);
    if (column) column.push(...upright);
    else columns.push([...upright]);
  }
  const uprights = columns.flatMap((column) => {
    const [{ x }] = column;
    const left = pieces.findLast(([a, b]) => a.x < x - SAME && b.x >= x - NEAR)?.[1];
    const right = pieces.find(([a, b]) => a.x <= x + NEAR && b.x > x + SAME)?.[0];
    if (left && right) return [];
    const [top, bottom] = ends(column.toSorted((a, b) => a.y - b.y));
    const joint = left ?? right;
    if (!joint) return [[top, bottom]];
    const free = { x: joint.x, y: (gap(top, joint) > gap(bottom, joint) ? top : bottom).y };
    return [left ? [joint, free] : [free, joint]];
  });
  return [...pieces, ...uprights].sort(([a, b], [c, d]) => a.x + b.x - c.x - d.x).flat();
}

// End to end, the nearest ends first. For outlines, and for curves that turn back.
function asChain(strokes) {
  if (strokes.length < 2) return strokes[0] ?? [];
  const ways = (line) => [line, line.toReversed()];
  const links = strokes.flatMap((one, index) =>
    strokes.slice(index + 1).flatMap((other) => ways(one).flatMap((a) => ways(other).map((b) => ({ one, other, a, b, length: gap(a.at(-1), b[0]) })))),
  );
  const { one, other, a, b } = links.reduce((best, link) => (link.length < best.length ? link : best));
  return asChain([[...a, ...b], ...strokes.filter((stroke) => stroke !== one && stroke !== other)]);
}

// Such as the way back of a hysteresis: it leaves an end of the curve, and runs above or below what is there.
function turnsBack(stroke, strokes) {
  const drawn = asGraph(strokes);
  const [from, to] = reach(stroke);
  const overlaps = strokes.map(reach).some(([left, right]) => Math.min(right, to) - Math.max(left, from) > 2 * NEAR);
  const [atEnd, loose] = [true, false].map((wanted) => ends(stroke).filter((end) => ends(drawn).some((own) => gap(own, end) <= SAME) === wanted));
  const retraces = stroke.every((point) => distance(point, drawn) <= NEAR) && segments(stroke).every(([a, b]) => distance({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, drawn) <= NEAR);
  const prolongs = drawn.every((point) => distance(point, stroke) <= NEAR);
  // One that comes back to the curve corrects the stretch between.
  const corrects = loose.some((end) => distance(end, drawn) <= NEAR) || (!loose.length && stroke.length > 2);
  return overlaps && atEnd.length > 0 && !retraces && !prolongs && !corrects;
}

// A drawing is its `strokes`, the `points` that they make, and whether they are joined as a chain.
export function drawingOf(points) {
  return { points, strokes: points.length ? [points] : [], isChain: points.length > 0 && !isGraph(points) };
}

// On a graph, a stroke replaces what was drawn over the same stretch.
export function withStroke(drawing, stroke, { isClosed, most }) {
  const isChain = isClosed || drawing.isChain || !isGraph(stroke) || (drawing.strokes.length > 0 && turnsBack(stroke, drawing.strokes));
  const earlier = isChain ? drawing.strokes : drawing.strokes.flatMap(segments).flatMap((piece) => beside(piece, reach(stroke)));
  const strokes = [...earlier, stroke];
  const joined = isChain ? asChain(strokes) : asGraph(strokes);
  let points = thinned(joined, SAME / 2);
  for (let slack = SAME; points.length > most; slack *= 1.5) points = thinned(joined, slack);
  if (isClosed && points.length > 3 && gap(...ends(points)) <= NEAR) points.pop();
  return { points, strokes, isChain };
}
