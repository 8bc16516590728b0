// A choice made with the mouse or a finger applies at once. By keyboard, each arrow key would load a page.
const filters = document.querySelector("[data-filters]");
let byKeyboard = false;

filters?.addEventListener("keydown", () => (byKeyboard = true));
filters?.addEventListener("pointerdown", () => (byKeyboard = false));
filters?.addEventListener("change", (event) => {
  if (event.target.matches("select") && !byKeyboard) filters.submit();
});
