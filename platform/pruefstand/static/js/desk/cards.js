// The desk by keyboard. A card is sent in the background, while the focus is already on the next.
import { entered, forget, keep, restore, showUnsaved } from "./drafts.js";

const desk = document.querySelector("[data-desk]");
const TYPING = 'textarea, select, input:not([type="checkbox"], [type="radio"])';
const cards = () => [...desk.querySelectorAll("[data-card]")];
const cardOf = (element) => element?.closest?.("[data-card]");
// What each card on its way held, by the card's id.
const sent = new Map();
let whenAllSent = null;

function focusOn(element) {
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: "nearest" });
}

function moveOn(card) {
  const all = cards();
  focusOn(all[all.indexOf(card) + 1] ?? desk.querySelector('[rel="next"]') ?? desk.querySelector("[data-onward]"));
}

function afterSending(action) {
  if (sent.size) whenAllSent = action;
  else action();
}

function press(control) {
  const folded = control.matches("summary") ? null : control.closest("details");
  if (folded) folded.open = true;
  if (control.control) {
    control.control.focus();
    control.control.select();
  } else control.click();
  if (control.matches("summary")) cardOf(control).scrollIntoView({ block: "nearest" });
}

function write(card, text) {
  const field = card.querySelector('input[type="text"][name="written"]');
  if (!field) return;
  field.value = text;
  field.focus();
  keep(card);
}

function clear(card) {
  for (const tick of card.querySelectorAll(".ticks input")) tick.checked = tick.type === "radio" && !tick.value;
  write(card, "");
  keep(card);
}

function tick(card, number) {
  const rows = [...card.querySelectorAll(".ticks fieldset")];
  const row = rows.find((each) => each.contains(document.activeElement)) ?? rows[0];
  const options = [...row.querySelectorAll("input")];
  (number ? options[number - 1] : options.find((option) => !option.value))?.click();
  // In a table, each digit answers one row.
  const next = rows[rows.indexOf(row) + 1];
  (next?.querySelector(":checked") ?? card).focus();
}

function onCardKey(card, event) {
  const { key } = event;
  const control = /^\w$/.test(key) && card.querySelector(`[data-keys~="${key.toUpperCase()}"]`);
  if (key === "Enter" && !event.target.matches("a, button, summary")) card.requestSubmit();
  else if (key === "Delete" || key === "Backspace") clear(card);
  else if (card.dataset.digits === "type" && /^[-+\d,.]$/.test(key)) write(card, key);
  else if (card.dataset.digits === "tick" && /^\d$/.test(key)) tick(card, Number(key));
  else if (control) press(control);
  else return false;
  return true;
}

function onDeskKey(card, key) {
  const all = cards();
  if (key === "J") card ? moveOn(card) : focusOn(all[0]);
  else if (key === "K") focusOn(card ? all[all.indexOf(card) - 1] : all.at(-1));
  else if (key === "U") afterSending(() => desk.querySelector("[data-undo] button")?.click());
  else if (key === "X") focusOn(document.getElementById(desk.querySelector("[data-trouble]")?.dataset.about));
  else if (key === "R") desk.querySelector('[data-keys="R"]')?.control.focus();
  else return false;
  return true;
}

desk.addEventListener("keydown", (event) => {
  const card = cardOf(event.target);
  // A key that is held down must not decide the next answer unseen.
  if (event.repeat && event.key === "Enter" && !event.target.matches("textarea")) return event.preventDefault();
  if (event.target.matches(TYPING)) {
    if (event.key === "Escape") focusOn(card ?? cards()[0] ?? desk);
    return;
  }
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if ((card && onCardKey(card, event)) || onDeskKey(card, event.key.toUpperCase())) event.preventDefault();
});

desk.addEventListener("input", (event) => cardOf(event.target) && keep(cardOf(event.target)));

// A clipping starts out whole, since a correction may stand beside the boxes.
desk.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-enlarge]")) return;
  const clippings = cardOf(target).querySelector(".clippings");
  const isEnlarged = clippings.classList.toggle("enlarged");
  target.setAttribute("aria-pressed", isEnlarged);
  clippings.tabIndex = isEnlarged ? 0 : -1;
  // Boxes stand in the middle of the page, and free text starts at its left.
  if (!clippings.closest(".side-by-side")) clippings.scrollLeft = (clippings.scrollWidth - clippings.clientWidth) / 2;
});

// Leaving waits for the cards that are on their way, and does not happen if one comes back refused.
desk.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (!link || link.hash || !sent.size) return;
  event.preventDefault();
  afterSending(() => location.assign(link.href));
});
window.addEventListener("beforeunload", (event) => sent.size && event.preventDefault());

// A reading with a gap cannot be confirmed as it is, so the gap is offered for typing.
function askForIllegible(card, submitter) {
  const field = card.querySelector('[data-digits="type"] [name="written"]');
  const gap = field?.value.indexOf("?") ?? -1;
  const hasPoints = submitter?.name === "given" || card.elements.points.value || card.querySelector('[name="items"]:checked');
  if (gap < 0 || hasPoints) return false;
  field.focus();
  field.setSelectionRange(gap, gap + 1);
  return true;
}

// Before htmx sees it, which may put the request into a queue.
desk.addEventListener(
  "submit",
  (event) => {
    const card = cardOf(event.target);
    if (!card) return;
    if (sent.has(card.id) || askForIllegible(card, event.submitter)) {
      event.preventDefault();
      return event.stopPropagation();
    }
    // A queued request no longer knows the button that was pressed.
    card.dataset.given = event.submitter?.name === "given" ? event.submitter.value : "";
    sent.set(card.id, entered(card));
    card.setAttribute("aria-busy", "true");
    moveOn(card);
  },
  true,
);

desk.addEventListener("htmx:configRequest", ({ detail }) => {
  if (!sent.has(detail.elt.id)) return;
  detail.parameters.given = detail.elt.dataset.given;
  sent.set(detail.elt.id, entered(detail.elt));
});

desk.addEventListener("htmx:beforeSwap", ({ detail }) => {
  // A session that has ended answers with the sign-in page.
  if (new URL(detail.xhr.responseURL).pathname !== detail.pathInfo.requestPath) detail.shouldSwap = false;
});

desk.addEventListener("htmx:beforeRequest", ({ detail }) => {
  const { id } = detail.elt;
  if (sent.has(id)) detail.xhr.addEventListener("loadend", () => settle(id, detail.elt));
});

function settle(id, old) {
  const card = document.getElementById(id);
  const isAnswered = card !== old;
  const isSaved = isAnswered && "saved" in card.dataset;
  const trouble = desk.querySelector("[data-trouble]");
  if (isSaved) forget(card, sent.get(id));
  sent.delete(id);
  card.removeAttribute("aria-busy");
  const news = [...card.querySelectorAll("[data-news]")].map((each) => each.innerText).join(" ");
  if (isAnswered) restore(card);
  else showUnsaved(card);
  if (isSaved) {
    desk.querySelector("[data-said]").textContent = news;
    trouble.hidden ||= trouble.dataset.about === id;
  } else {
    trouble.querySelector("span").textContent = isAnswered ? news : desk.dataset.failed;
    trouble.querySelector("a").href = `#${id}`;
    trouble.hidden = false;
    trouble.dataset.about = id;
    whenAllSent = null;
  }
  // The focus is never taken from another card, where she may be typing.
  const isIdle = document.activeElement === document.body;
  const isAtEnd = document.activeElement.matches('[data-onward], [rel="next"]');
  if (isIdle || (isAtEnd && !isSaved)) focusOn(card);
  if (sent.size) return;
  whenAllSent?.();
  whenAllSent = null;
}

cards().forEach(restore);
const first = desk.querySelector('[aria-invalid="true"]') ?? cards()[0] ?? desk.querySelector("[data-onward]");
(first ?? desk).focus({ preventScroll: true });
