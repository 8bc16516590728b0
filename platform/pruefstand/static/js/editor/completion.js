// Offers names, units and functions while they are typed.

import { element, freshId, say } from "./dom.js";

const MOST_SHOWN = 12;

// `offers(before)` gets the text left of the caret, and gives the words and how many characters they replace.
export function complete(input, offers) {
  const list = element("ul", { className: "completions", role: "listbox", id: freshId(), hidden: true, tabIndex: -1 });
  let shown = [];
  let typed = 0;
  let active = -1;
  Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false", autocomplete: "off" });
  input.setAttribute("aria-controls", list.id);

  function highlight(index) {
    active = index;
    [...list.children].forEach((option, place) => (option.ariaSelected = String(place === active)));
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }

  function show(words) {
    shown = words.slice(0, MOST_SHOWN);
    list.replaceChildren(...shown.map(option));
    list.ariaLabel = say("Suggestions");
    if (!list.isConnected) input.closest(".field").append(list);
    list.hidden = !shown.length;
    input.ariaExpanded = String(!list.hidden);
    highlight(-1);
  }

  function option(word) {
    const made = element("li", { role: "option", id: freshId() }, element("code", {}, word.text), element("small", {}, word.note));
    // Formulas come typeset from the server. Names and notes, which tutors write, stay text.
    if (word.html) made.insertAdjacentHTML("beforeend", word.html);
    made.addEventListener("mousedown", (event) => {
      event.preventDefault();
      accept(word);
    });
    return made;
  }

  function accept({ text }) {
    const start = input.selectionStart - typed;
    input.setRangeText(text, start, input.selectionStart, "end");
    if (text.endsWith(")") && text.includes("(")) input.setSelectionRange(start + text.indexOf("(") + 1, start + text.length - 1);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    show([]);
  }

  // A finished word opens the list only on request, since the list would cover the next field.
  function offer(isAsked = false) {
    const { words, length } = offers(input.value.slice(0, input.selectionStart));
    const start = input.value.slice(input.selectionStart - length, input.selectionStart);
    const wanted = start.toLowerCase();
    const rank = ({ text, note = "" }) =>
      [text.startsWith(start), text.toLowerCase().includes(wanted), wanted.length > 2 && note.toLowerCase().includes(wanted)].indexOf(true);
    const fitting = words.filter((word) => rank(word) >= 0).sort((a, b) => rank(a) - rank(b));
    typed = length;
    show(!isAsked && fitting.some(({ text }) => text === start) ? [] : fitting);
  }

  input.addEventListener("input", (event) => event.isTrusted && offer());
  input.addEventListener("click", () => input.value || offer());
  input.addEventListener("blur", () => show([]));
  input.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" && list.hidden) offer(true);
    else if (list.hidden) return;
    else if (event.key === "ArrowDown") highlight((active + 1) % shown.length);
    else if (event.key === "ArrowUp") highlight((Math.max(active, 0) || shown.length) - 1);
    else if (event.key === "Enter") accept(shown[Math.max(active, 0)]);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
}
