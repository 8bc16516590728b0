// The pages of a student's own sitting: its clock, and no way forward that would leave text behind.

import { showAnnouncements } from "./announcements.js";
import { sheets } from "./answers.js";
import { Countdown } from "./countdown.js";
import { hasLeftovers, sendLeftovers } from "./leftovers.js";
import { dropSparePages } from "./spare-pages.js";
import { enableTurning } from "./turning.js";

const RETRY_MS = 5000;
const bar = document.querySelector("[data-clock]");
const unsent = () =>
  [...document.querySelectorAll("[data-task]")].filter(
    ({ dataset: { task } }) => !sheets.some((sheet) => sheet.attempt === task) && hasLeftovers(task),
  );

async function catchUp() {
  const before = unsent();
  const note = document.querySelector("[data-leftovers]");
  note.hidden ||= !before.length;
  if (!before.length) return;
  await Promise.all(before.map((step) => sendLeftovers(step.dataset.task, step.dataset.url)));
  const after = unsent();
  note.hidden = !after.length;
  note.querySelector("span").textContent = after.map((step) => step.querySelector("strong").textContent).join(", ");
  if (after.length) setTimeout(catchUp, RETRY_MS);
  // A page without fields shows what was saved, and that has just changed.
  else if (!sheets.length) location.reload();
}

document.querySelector("[data-needs-everything-saved]")?.addEventListener("submit", (event) => {
  if (!unsent().length) return;
  event.preventDefault();
  catchUp();
});

if (bar) {
  showAnnouncements(bar);
  enableTurning(bar);
  new Countdown(bar);
} else dropSparePages();
catchUp();
