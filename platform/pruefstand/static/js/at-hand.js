// Keeps the givens, the figures and a row of keys within reach. All is delegated, since an exam swaps tasks in place.

const SHOWN = {
  givens: ".workbench .task .givens, .workbench .task .prose, .workbench .task table",
  figures: ".workbench .task figure, .workbench .task .prose img, .question figure",
};

// Beside the answers the task's pane scrolls there. Otherwise a copy opens over the page, which keeps its place.
function show(button) {
  const found = [...document.querySelectorAll(SHOWN[button.dataset.show])];
  const pieces = found.filter((piece) => !found.some((other) => other !== piece && other.contains(piece)));
  pieces.sort((a, b) => b.matches(".givens") - a.matches(".givens"));
  const pane = pieces[0]?.closest(".task");
  if (pane && getComputedStyle(pane).position === "sticky" && pieces.every((piece) => pane.contains(piece))) {
    pane.scrollTop += pieces[0].getBoundingClientRect().top - Math.max(pane.getBoundingClientRect().top, 0) - 64;
    // At the foot of the page, the pane's head is out of sight.
    if (pieces[0].getBoundingClientRect().top >= 0) return;
  }
  const dialog = button.parentElement.querySelector("template").content.firstElementChild.cloneNode(true);
  dialog.append(...pieces.map((piece) => piece.cloneNode(true)));
  dialog.querySelector("button").onclick = () => dialog.close();
  // The browser gives the field its focus back, but may put the caret at its start.
  const field = document.activeElement;
  const { selectionStart, selectionEnd } = field;
  dialog.onclose = () => {
    dialog.remove();
    if (typeof selectionStart === "number") field.setSelectionRange(selectionStart, selectionEnd);
  };
  dialog.addEventListener("click", (event) => event.target === dialog && event.clientY < dialog.getBoundingClientRect().top && dialog.close());
  document.body.appendChild(dialog).showModal();
}

function type(key) {
  const field = document.activeElement;
  if (!field.matches('.answers :is(input[type="text"], textarea)')) return;
  const followsNumber = /[\d)]$/.test(field.value.slice(0, field.selectionStart));
  const space = key.dataset.key === "unit" && followsNumber ? " " : "";
  field.setRangeText(space + key.textContent, field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-at-hand] [data-show]")) show(target);
  if (target.matches("[data-at-hand] [data-key]")) type(target);
});

// The field keeps the focus, and so the keyboard stays up.
document.addEventListener("mousedown", (event) => event.target.closest("[data-at-hand]") && event.preventDefault());

// A phone's keyboard covers the foot of the page, so the row rises above it.
function lift() {
  const row = document.querySelector("[data-at-hand]");
  if (!row) return;
  row.style.translate = "";
  const covered = row.getBoundingClientRect().bottom - visualViewport.offsetTop - visualViewport.height;
  const hasKeyboard = visualViewport.height * visualViewport.scale < innerHeight - 100;
  if (hasKeyboard && covered > 0) row.style.translate = `0 ${-covered}px`;
}

for (const source of [visualViewport, window]) for (const event of ["resize", "scroll"]) source.addEventListener(event, lift);
