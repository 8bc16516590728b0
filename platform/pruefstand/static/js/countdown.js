// Shows the time that the server says is left. The device's own clock plays no part.

import { sheets } from "./answers.js";

const SOON_SECONDS = 300;
const ASK_EVERY_MS = 25000;
const ASK_AT_THE_END_MS = 4000;
const ASK_WHILE_MARKED_MS = 12000;
const CLOSED_WITHIN_SECONDS = 1.5;
const TIMEOUT_MS = 15000;

export class Countdown {
  constructor(bar) {
    this.bar = bar;
    this.set({ left: bar.dataset.left ? Number(bar.dataset.left) : null, grace: Number(bar.dataset.grace) });
    document.addEventListener("sheet-saved", (event) => this.set(event.detail.clock));
    document.addEventListener("save-refused", () => this.refusal || this.ask());
    document.addEventListener("sheet-opened", (event) => this.isLocked && event.detail.setLocked(true));
    window.addEventListener("online", () => this.ask());
    // A sleeping device stops counting.
    document.addEventListener("visibilitychange", () => document.hidden || this.ask());
    setInterval(() => this.tick(), 250);
  }

  get secondsLeft() {
    return this.clock.left === null ? Infinity : this.clock.left - (performance.now() - this.heardAt) / 1000;
  }

  set(clock) {
    this.clock = clock;
    document.dispatchEvent(new CustomEvent("clock-heard", { detail: clock }));
    // What was refused meanwhile can be saved now.
    if (this.refusal) for (const sheet of sheets) if (sheet.failure === "rejected") sheet.send();
    this.refusal = null;
    this.heardAt = this.askedAt = performance.now();
    // So that a whole class does not ask in the same moment.
    this.spread = 0.6 + 0.4 * Math.random();
    this.tick();
  }

  async ask() {
    this.askedAt = performance.now();
    try {
      const response = await fetch(this.bar.dataset.clock, { signal: AbortSignal.timeout(TIMEOUT_MS) });
      const reply = await response.json();
      // The wrong network or browser, or another device has taken over.
      if (reply.obstacle) this.refusal = reply;
      else this.set(reply);
    } catch {
      // Offline, it counts on from what it heard last.
    }
  }

  tick() {
    const left = this.secondsLeft;
    this.enter(this.clock.closed || left <= 0 ? "over" : left < SOON_SECONDS ? "soon" : "running");
    const display = this.bar.querySelector("[data-time-left]");
    const words = display && written(this.phase === "over" ? 0 : left, display.dataset.days);
    if (display && display.textContent !== words) display.textContent = words;
    if (this.clock.closed && !this.isLeaving && !sheets.some((sheet) => sheet.hasTextToSend)) {
      this.isLeaving = true;
      location.replace(this.bar.dataset.summary);
    }
    const pause = this.refusal ? ASK_AT_THE_END_MS : Math.min(ASK_EVERY_MS, untilAsked(left, this.clock));
    if (performance.now() - this.askedAt > pause * this.spread) this.ask();
  }

  enter(phase) {
    if (phase !== this.phase) this.phase = this.bar.dataset.phase = phase;
    const note = this.bar.querySelector("[data-clock-note]");
    const words = this.refusal?.reason ?? note.dataset[phase] ?? "";
    if (note.textContent !== words) note.textContent = words;
    const isLocked = phase === "over" || this.refusal?.obstacle === "other_device";
    if (isLocked === Boolean(this.isLocked)) return;
    this.isLocked = isLocked;
    for (const sheet of sheets) sheet.setLocked(isLocked);
  }
}

// Near the end it asks more often, so that an extension arrives before the fields lock. Once it has heard that
// the grace is over and the sitting still open, the server is marking a hall, and asking only slows that.
function untilAsked(left, heard) {
  if (left >= -heard.grace) return Math.max(2 * ASK_AT_THE_END_MS, left * 500);
  return heard.left < -heard.grace - CLOSED_WITHIN_SECONDS ? ASK_WHILE_MARKED_MS : ASK_AT_THE_END_MS;
}

function written(seconds, days) {
  if (seconds === Infinity) return "–";
  const whole = Math.ceil(seconds);
  if (whole >= 2 * 86400) return `${Math.floor(whole / 86400)} ${days}`;
  const two = (number) => String(Math.floor(number) % 60).padStart(2, "0");
  return `${whole >= 3600 ? `${Math.floor(whole / 3600)}:` : ""}${two(whole / 60)}:${two(whole)}`;
}
