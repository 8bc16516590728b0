// Sends text that this browser still holds for other tasks of a sitting: typed offline, or before a crash.

import { postAnswers } from "./answers.js";
import { storagePrefix } from "./question.js";

const TIMEOUT_MS = 15000;

function copiesOf(attempt) {
  const prefix = storagePrefix(attempt);
  try {
    return Object.entries(localStorage)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, text]) => ({ key, text, name: key.slice(prefix.length), ...JSON.parse(text) }));
  } catch {
    return [];
  }
}

export const hasLeftovers = (attempt) => copiesOf(attempt).length > 0;

// A copy goes once the server has it, in time or late. One that clashes with another window's stays.
export async function sendLeftovers(attempt, url, onThisPage = []) {
  const copies = copiesOf(attempt).filter(({ name }) => !onThisPage.includes(name));
  if (!copies.length) return;
  const body = new URLSearchParams();
  for (const { name, base, revision, writer, fields } of copies) {
    body.append(`_draft.${name}`, `${base}:${revision}:${writer}`);
    for (const field of fields) body.append(...field);
  }
  try {
    const response = await postAnswers(url, body, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const { drafts } = await response.json();
    // A replaced device is told nothing, and keeps its copy in case it gets the attempt back.
    if (!drafts) return;
    document.dispatchEvent(new CustomEvent("drafts-confirmed", { detail: { attempt, drafts } }));
    for (const { key, text, name } of copies) {
      const isKept = (drafts[name]?.refusal ?? "late") === "late";
      if (isKept && localStorage.getItem(key) === text) localStorage.removeItem(key);
    }
  } catch {
    // Still offline. The caller tries again.
  }
}
