// A device that an exam has turned away goes on by itself once it is let in.

import { sendLeftovers } from "./leftovers.js";

const ASK_EVERY_MS = 3000;
const { waiting: clock } = document.querySelector("[data-waiting]").dataset;

async function ask() {
  const response = await fetch(clock).catch(() => null);
  if (response?.ok) location.replace(location.pathname + location.search);
  else setTimeout(ask, ASK_EVERY_MS);
}

// One that was replaced may still hold text, which the server keeps aside.
for (const { dataset } of document.querySelectorAll("[data-task]")) sendLeftovers(dataset.task, dataset.url);
setTimeout(ask, ASK_EVERY_MS);
