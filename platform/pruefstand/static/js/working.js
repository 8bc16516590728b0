// Keeps the typeset line that she is typing in view.

function followCaret() {
  const text = document.activeElement;
  if (!text?.matches("[data-working] textarea")) return;
  const list = text.closest("[data-working]").querySelector(".working-lines");
  const number = text.value.slice(0, text.selectionStart).split("\n").length;
  const current = [...list.querySelectorAll("[data-line]")].findLast((line) => Number(line.dataset.line) <= number);
  if (!current) return;
  const lowest = current.offsetTop + current.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), current.offsetTop);
}

for (const event of ["keyup", "click", "sheet-saved"]) document.addEventListener(event, followCaret);
