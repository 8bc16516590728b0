const { dataset } = document.getElementById("editor");
export const say = (word) => dataset[`say${word}`];

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export function button(label, onclick, className = "button small") {
  return element("button", { type: "button", className, onclick }, label);
}

let count = 0;
export const freshId = () => `editor-${++count}`;

// `refresh` runs now, and again whenever the draft has changed.
export function live(made, refresh) {
  made.dataset.live = "";
  made.refresh = refresh;
  refresh();
  return made;
}

// It is gone once it closes, and the focus is back where it was.
export function dialog(title, ...content) {
  const heading = element("h2", { id: freshId() }, title);
  const made = element("dialog", {}, element("header", {}, heading, button(say("Close"), () => made.close(), "button quiet small")), ...content);
  made.setAttribute("aria-labelledby", heading.id);
  made.addEventListener("close", () => made.remove());
  document.getElementById("editor").append(made);
  made.showModal();
  return made;
}
