// The pages of a student's own sitting: its clock, and no way forward that would leave text behind.

import { sheets } from "./answers.js";
import { Countdown } from "./countdown.js";
import { hasLeftovers, sendLeftovers } from "./leftovers.js";

const RETRY_MS = 5000;
const bar = document.querySelector("[data-clock]");
const otherTasks = [...document.querySelectorAll("[data-task]")].filter(
  (step) => !sheets.some((sheet) => sheet.attempt === step.dataset.task),
);
const unsent = () => otherTasks.filter((step) => hasLeftovers(step.dataset.task));

async function catchUp() {
  const before = unsent();
  if (!before.length) return;
  await Promise.all(before.map((step) => sendLeftovers(step.dataset.task, step.dataset.url)));
  const after = unsent();
  const note = document.querySelector("[data-leftovers]");
  note.hidden = !after.length;
  note.querySelector("span").textContent = after.map((step) => step.querySelector("strong").textContent).join(", ");
  if (after.length) setTimeout(catchUp, RETRY_MS);
  // A page without fields shows what was saved, and that has just changed.
  else if (!sheets.length) location.reload();
}

// Offline, she stays on this task and is told so, instead of getting the browser's error page.
for (const sheet of sheets) {
  sheet.form.addEventListener("submit", async (event) => {
    const button = event.submitter;
    if (!["_go", "_stage"].includes(button?.name) || sheet.mayLeave) return;
    event.preventDefault();
    await sheet.send();
    if (sheet.failure === "offline") return;
    sheet.mayLeave = true;
    sheet.form.requestSubmit(button);
    sheet.mayLeave = false;
  });
}

document.querySelector("[data-needs-everything-saved]")?.addEventListener("submit", (event) => {
  if (!unsent().length) return;
  event.preventDefault();
  catchUp();
});

if (bar) new Countdown(bar);
catchUp();
