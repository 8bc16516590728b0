// Turning to another task or phase. Online it is an ordinary page. Offline a spare one takes this one's place.

import { openSheet, sheets } from "./answers.js";
import { confirmedDrafts, fetchSparePages, noteConfirmed, sparePage } from "./spare-pages.js";

// A connection that is down often says nothing at all.
const PATIENCE_MS = 2500;
const steps = [...document.querySelectorAll(".task-steps [data-task]")];
const shownBench = () => document.querySelector("[data-turnable]");
// Those that she has left stay alive, and go on sending their text.
const benches = new Map();
let lastTurn = 0;

export function enableTurning(bar) {
  const { clock, summary } = bar.dataset;

  async function turn(url, goOnline) {
    const thisTurn = ++lastTurn;
    const isSpare = url && (benches.has(url) || sparePage(url));
    const silence = new Promise((resolve) => isSpare && setTimeout(resolve, PATIENCE_MS, false));
    const isKnownOffline = isSpare && sheets.some((sheet) => sheet.failure === "offline");
    const isOnline = !isKnownOffline && (await Promise.race([reachesServer(clock), silence]));
    if (thisTurn !== lastTurn) return;
    if (isOnline) goOnline();
    // Without a spare page she stays and is told so, instead of getting the browser's error page.
    else if (isSpare) show(url);
  }

  document.addEventListener("submit", (event) => {
    const { target: form, submitter: button } = event;
    const sheet = sheets.find((each) => each.form === form);
    if (!sheet || !["_go", "_stage"].includes(button?.name) || sheet.mayLeave) return;
    event.preventDefault();
    const stage = `${sheet.url.split("?")[0]}?stage=${button.value}`;
    turn(button.name === "_stage" ? stage : steps[button.value - 1]?.dataset.url, () => {
      sheet.mayLeave = true;
      form.requestSubmit(button);
      sheet.mayLeave = false;
    });
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not([href^='#'])");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const url = link.pathname === summary ? steps[0].dataset.url : link.pathname + link.search;
    if (!sparePage(url)) return;
    event.preventDefault();
    turn(url, () => location.assign(link.href));
  });

  if (!("fetchesAhead" in bar.dataset)) return;
  document.addEventListener("drafts-confirmed", ({ detail }) => noteConfirmed(detail.attempt, detail.drafts));
  for (const sheet of sheets) {
    benches.set(sheet.url, shownBench());
    noteConfirmed(sheet.attempt, Object.fromEntries(sheet.questions.filter((q) => !q.isUnsaved).map(asDraft)));
  }
  const isHere = (step) => Number(step.hasAttribute("aria-current"));
  const urls = [...steps].sort((a, b) => isHere(a) - isHere(b)).map((step) => step.dataset.url);
  fetchSparePages(urls).then(() => bar.toggleAttribute("data-works-offline", true));
}

const asDraft = ({ name, base, fields, reading }) => [name, { revision: base, fields, reading: reading.innerHTML }];

async function reachesServer(clock) {
  if (!sheets.length) return fetch(clock).then(({ status }) => status < 500, () => false);
  await Promise.all(sheets.filter((s) => s.form.isConnected || s.hasTextToSend).map((sheet) => sheet.send()));
  return sheets.every((sheet) => sheet.failure !== "offline");
}

function show(url) {
  const fresh = benches.get(url) ?? parsed(sparePage(url).html);
  // A project's address without a phase means one of its phases.
  const address = fresh.querySelector("form[data-attempt]").getAttribute("action");
  const bench = benches.get(address) ?? fresh;
  const token = shownBench().querySelector("[name=csrfmiddlewaretoken]").value;
  shownBench().replaceWith(bench);
  const form = bench.querySelector("form[data-attempt]");
  markStep(form.getAttribute("data-attempt"));
  if (!benches.has(address)) {
    benches.set(address, bench);
    form.querySelector("[name=csrfmiddlewaretoken]").value = token;
    const sheet = openSheet(form);
    const drafts = confirmedDrafts(sheet.attempt);
    for (const question of sheet.questions) if (Object.hasOwn(drafts, question.name)) question.receive(drafts[question.name]);
    sheet.send();
  }
  history.replaceState(null, "", address);
  scrollTo(0, 0);
  Object.assign(bench.querySelector("h1"), { tabIndex: -1 }).focus({ preventScroll: true });
}

function parsed(html) {
  return document.importNode(new DOMParser().parseFromString(html, "text/html").body.firstElementChild, true);
}

function markStep(attempt) {
  for (const step of steps) {
    const count = step.querySelector("small span");
    if (step.dataset.task === attempt) {
      step.setAttribute("aria-current", "page");
      count.dataset.slot = "answered";
    } else {
      step.removeAttribute("aria-current");
      delete count.dataset.slot;
    }
  }
}
