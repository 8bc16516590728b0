// Every state of the draft since the page was opened, to undo and redo.

const MOST_STATES = 200;
const TYPING_PAUSE_MS = 1500;

export class History {
  undone = [];

  // A state is a string.
  constructor(state) {
    this.done = [{ state }];
  }

  // What is typed into one field in one go is one change. `trail` leads to where it was made.
  record(state, trail, typedInto) {
    const last = this.done.at(-1);
    if (state === last.state) return;
    if (typedInto && typedInto === last.typedInto && Date.now() - last.time < TYPING_PAUSE_MS) this.done.pop();
    this.done = [...this.done.slice(-MOST_STATES), { state, trail, typedInto, time: Date.now() }];
    this.undone = [];
  }

  // The same draft in another view is no change.
  restate(state) {
    this.done.push({ ...this.done.pop(), state, typedInto: null });
  }

  get canUndo() {
    return this.done.length > 1;
  }

  undo() {
    if (!this.canUndo) return null;
    this.undone.push(this.done.pop());
    this.done.at(-1).typedInto = null;
    return { state: this.done.at(-1).state, trail: this.undone.at(-1).trail };
  }

  redo() {
    if (!this.undone.length) return null;
    this.done.push({ ...this.undone.pop(), typedInto: null });
    return this.done.at(-1);
  }
}
