// Finds every use of a name, by what the shape says of each field, so that renaming reaches them all.

import { child, entriesOf, shapeOf } from "./tree.js";

const NAME = "[A-Za-z][A-Za-z0-9_]*";
export const isReserved = (text) => /^(pi|if|else|and|or|not|[tT]rue|[fF]alse)$/.test(text);
export const isName = (text) => new RegExp(`^${NAME}$`).test(text) && text.length <= 60;

// Quoted texts and a number with its unit come first, so that nothing in them is taken for a name.
const IN_FORMULA = new RegExp(`'[^']*'|"[^"]*"|[\\d.]*\\d(?:[eE][+-]?\\d+)?(?:\\s*\\[[^\\]]*\\])?|(${NAME})(\\.${NAME})?(\\s*\\()?`, "g");
const IN_TEXT = new RegExp(`\\\\.|\\$\\$.+?\\$\\$|\\$.+?\\$|\\{${NAME}\\}`, "gs");
const IN_MATHS = /\\var\{(\w+)\}|\\(?:text|mathrm|operatorname|begin|end)\{[^{}]*\}|(\\?[A-Za-z][A-Za-z0-9]*(?:_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\mathrm\{\w*\}|\\?\w+))?)/g;
const GREEK = /^(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Sigma|Phi|Psi|Omega)$/;
const IN_SVG = /<style[^]*?<\/style>|[_^]\{|\\[A-Za-z]*\{|\{((?:<[^<>]*>|[\w\s])+)\}/g;

const whole = (text, from, to) => (text === from ? to : text);
const inFormula = (text, from, to) => text.replace(IN_FORMULA, (all, name, column, call) => (name === from && !column && !call ? to : all));
const asQuoted = (text, from, to) => text.replace(IN_FORMULA, (all) => (/^['"]/.test(all) && all.slice(1, -1) === from ? `'${to}'` : all));
const asTable = (text, from, to) => text.replace(IN_FORMULA, (all, name, column) => (name === from && column ? to + all.slice(from.length) : all));

function asLatex(name) {
  const [base, ...index] = name.split("_").map((piece) => (GREEK.test(piece) ? `\\${piece}` : piece));
  return index.length ? `${base}_{${index.join(",")}}` : base;
}

// Unless it has a symbol of its own, its symbol in maths is its name, and so changes too.
function inText(text, from, to, hasSymbol) {
  const asName = (symbol) => symbol.replace(/\\mathrm|\\text|[\\{}]/g, "").replaceAll(",", "_");
  const inMaths = (all, value, symbol) => (value === from ? `\\var{${to}}` : symbol && !hasSymbol && asName(symbol) === from ? asLatex(to) : all);
  return text.replace(IN_TEXT, (all) => (all === `{${from}}` ? `{${to}}` : all[0] === "$" ? all.replace(IN_MATHS, inMaths) : all));
}

function inSvg(text, from, to) {
  const tags = /<[^<>]*>/g;
  return text.replace(IN_SVG, (all, inner) => (inner?.replace(tags, "").trim() === from ? `{${to}${(inner.match(tags) ?? []).join("")}}` : all));
}

// By the key of the collection that holds the name: how a field may use it.
function ofValue(shape, isLocal) {
  if (shape.key === "svg") return inSvg;
  // In a drawing's function, x is the place on the axis.
  if (shape.key === "function") return (text, from, to) => (from === "x" ? text : inFormula(text, from, to));
  if (shape.completes === "name") return whole;
  if (shape.type === "text") return inText;
  return (shape.type === "formula" || shape.formulas) && !isLocal ? inFormula : null;
}
const ofSymbol = (shape, isLocal) => (shape.type === "formula" && isLocal ? inFormula : null);
const USES = {
  givens: ofValue,
  steps: ofValue,
  systems: ofValue,
  own_tables: (shape) => (shape.completes === "table" ? whole : shape.type === "formula" || shape.formulas ? asTable : null),
  own_figures: (shape) => (shape.completes === "figure" ? whole : null),
  items: (shape) => (shape.key === "other" ? whole : null),
  scenery: (shape) => (shape.key === "other" ? whole : null),
  columns: (shape) => (shape.key === "key" ? whole : shape.key === "formula" ? asQuoted : null),
  symbols: ofSymbol,
  values: ofSymbol,
};

// A formula question has symbols of its own, and meets the exercise's names only under `values`.
function* leaves(shape, value, isLocal = false) {
  shape = value && shapeOf(shape, value);
  if (!shape) return;
  const hasSymbols = shape.fields?.some(({ key }) => key === "symbols");
  for (const field of shape.fields ?? []) yield* leaves(field, child(value, field.key), hasSymbols ? field.key !== "values" : isLocal);
  if (shape.fields) return;
  const inner = shape.of ? { key: shape.key, completes: shape.completes, formulas: shape.formulas, ...shape.of } : shape;
  if (shape.of && shape.type !== "named" && value.kind !== "list") return yield* leaves(inner, value, isLocal);
  if (value.kind === "text") yield [value, shape, isLocal];
  for (const each of value.items) yield* leaves(inner, each, isLocal);
}

// Gives a function that renames. Each call starts from the uses as they are now, so that a name
// which she only passes while typing never captures another.
export function renamer(collection, from, scope, hasSymbol) {
  const uses = [...leaves(scope.shape, scope.value)]
    .map(([value, shape, isLocal]) => ({ value, text: value.text, change: from && USES[collection]?.(shape, isLocal) }))
    .filter(({ text, change }) => change && change(text, from, "?", hasSymbol) !== text);
  return (to) => uses.forEach(({ value, text, change }) => (value.text = to === from ? text : change(text, from, to, hasSymbol)));
}

// In a drawing's function x is the place on the axis, so a value that one uses cannot take that name.
export function isUsedBesideX(collection, name, scope) {
  const uses = ([value, shape]) => shape.key === "function" && inFormula(value.text, name, "?") !== value.text;
  return USES[collection] === ofValue && name !== "x" && [...leaves(scope.shape, scope.value)].some(uses);
}

// Givens, steps, systems and other questions share their names.
export function namesBeside(collection, siblings, tree) {
  const shared = ["givens", "steps", "systems", "parts"];
  return shared.includes(collection) ? shared.flatMap((key) => entriesOf(tree, key)) : siblings;
}
