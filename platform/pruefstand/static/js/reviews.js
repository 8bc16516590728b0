// Single keys press the control that names them in `data-keys`, while the focus is in the queue.
const area = document.querySelector("[data-shortcuts]");
const TYPING = 'textarea, select, input:not([type="checkbox"])';

area?.addEventListener("keydown", (event) => {
  if (event.target.matches(TYPING)) {
    if (event.key === "Escape") area.focus({ preventScroll: true });
    return;
  }
  // A key that is held down must not decide the next answer unseen.
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || !/^\w$/.test(event.key)) return;
  const control = area.querySelector(`[data-keys~="${event.key.toUpperCase()}"]`);
  if (!control) return;
  event.preventDefault();
  control.click();
});

(area?.querySelector('[aria-invalid="true"]') ?? area)?.focus({ preventScroll: true });
