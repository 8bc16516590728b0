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
