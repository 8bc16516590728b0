// The invigilators' announcements. One stays in the bar, however far she scrolls, until she has read it.

export function showAnnouncements(bar) {
  const list = document.querySelector("[data-announcements]");
  const unread = bar.querySelector("[data-unread]");
  const key = `pruefstand-read:${bar.dataset.clock}`;
  let known = [];
  let readCount = Number(attempt(() => sessionStorage.getItem(key)));

  function show(announcements) {
    known = announcements;
    fill(list, known.slice(0, readCount));
    fill(unread.firstElementChild, known.slice(readCount));
    unread.querySelector("button").hidden = known.length <= readCount;
  }

  unread.querySelector("button").addEventListener("click", () => {
    readCount = known.length;
    attempt(() => sessionStorage.setItem(key, readCount));
    show(known);
    bar.querySelector("[aria-current]")?.focus({ preventScroll: true });
  });
  document.addEventListener("clock-heard", ({ detail }) => {
    if (detail.announcements?.length > known.length) show(detail.announcements);
  });
  show([...list.children].map((line) => ({ time: line.firstChild.textContent, text: line.lastChild.textContent })));
}

function fill(box, announcements) {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  box.replaceChildren();
  for (const { time, text } of announcements) {
    const line = box.appendChild(element("p", { className: "message announcement" }));
    line.append(element("strong", { textContent: time }), " ", element("span", { textContent: text }));
  }
}

// Storage may be forbidden. Then each page shows them as unread.
function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}
