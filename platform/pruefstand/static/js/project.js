// A project shows one stage at a time. Text that is left over from another is sent too.

import { sheets } from "./answers.js";
import { sendLeftovers } from "./leftovers.js";

for (const { attempt, url, questions } of sheets) {
  const send = () => sendLeftovers(attempt, url, questions.map(({ name }) => name));
  window.addEventListener("online", send);
  send();
}
