// A sketch with its labels on it. A click places one, and the pointer or the arrow keys move it.

import { button, element, live, say } from "./dom.js";
import { imagePicker } from "./inputs.js";
import { Entry, Place, child, entriesOf, fromData, wording } from "./tree.js";

const ARROW_KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LEAST_DRAG = 3;
const rounded = (share) => Math.round(Math.min(Math.max(share, 0), 100) * 10) / 10;

function address(figure) {
  const svg = child(figure, "svg")?.text;
  if (!svg) return /^images\/[\w.]+$/.test(child(figure, "image")?.text) ? `/${child(figure, "image").text}` : "";
  return `data:image/svg+xml,${encodeURIComponent(svg.includes("xmlns=") ? svg : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"'))}`;
}

// The first given that the figure does not show yet.
function suggestion(form, figure) {
  const shown = JSON.stringify(figure);
  const next = entriesOf(form.tree, "givens").find((given) => given.key && !child(given, "hidden") && !shown.includes(`{${given.key}}`));
  return next ? `$${wording(child(next, "symbol")) || next.key}$ = {${next.key}}` : "A";
}

export function labelBoard(form, place, labels) {
  const picture = element("img", { alt: "", draggable: false });
  const board = element("div", { className: "label-board" }, picture);
  const markers = new Map();
  const under = ({ clientX, clientY }) => {
    const { left, top, width, height } = picture.getBoundingClientRect();
    return [((clientX - left) / width) * 100, ((clientY - top) / height) * 100].map(rounded);
  };
  const placeOf = (label) => [0, 1].map((side) => Number(entriesOf(label, "at")[side]?.text.replace(",", ".") ?? 50));
  const moveTo = (label, at) => new Place(new Entry(label), "at").set(fromData(at.map(rounded)));

  function marker(label) {
    const made = element("button", { type: "button" });
    let press = null;
    let hasMoved = false;
    made.onpointerdown = (event) => {
      [press, hasMoved] = [event, false];
      made.setPointerCapture(event.pointerId);
    };
    made.onpointermove = (event) => {
      hasMoved ||= Boolean(press) && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > LEAST_DRAG;
      if (!press || !hasMoved) return;
      moveTo(label, under(event));
      board.refresh();
    };
    made.onpointerup = made.onpointercancel = () => {
      press = null;
      if (hasMoved) form.changed();
    };
    made.onclick = ({ detail }) => (detail && hasMoved) || form.enter(labels.entries.children[labels.values.indexOf(label)]);
    made.onkeydown = (event) => {
      if (!ARROW_KEYS[event.key]) return;
      event.preventDefault();
      moveTo(label, placeOf(label).map((share, side) => share + ARROW_KEYS[event.key][side] * (event.shiftKey ? 5 : 1)));
      form.changed();
    };
    return board.appendChild(made);
  }

  live(board, () => {
    if (picture.getAttribute("src") !== address(place.value)) picture.src = address(place.value);
    for (const [label, made] of markers) if (!labels.values.includes(label)) markers.delete(label) && made.remove();
    for (const label of labels.values) {
      const made = markers.get(label) ?? markers.set(label, marker(label)).get(label);
      const [x, y] = placeOf(label);
      made.textContent = wording(child(label, "text")).replaceAll("$", "") || "…";
      Object.assign(made.style, { left: `${x}%`, top: `${y}%` });
      made.classList.toggle("is-upright", child(label, "upright")?.text === "true");
    }
  });

  const add = (at) => labels.add(fromData({ text: suggestion(form, place.value), at })).querySelector("input").select();
  picture.onclick = (event) => add(under(event));
  const picker = imagePicker(form, ({ figure }) => {
    const sent = fromData(figure);
    for (const key of ["image", "size", "svg"]) new Place(place, key).set(child(sent, key));
    form.changed();
  });
  labels.actions.replaceChildren(button(`+ ${labels.shape.add}`, () => add([50, 50])), button(say("OtherPicture"), () => picker.click(), "button quiet small"), picker);
  return element("div", {}, board);
}
