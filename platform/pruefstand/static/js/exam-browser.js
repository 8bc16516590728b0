// On macOS and iOS, Safe Exam Browser sends no header, and tells a page its hash instead.
// The hash of one page that the server names goes into a cookie, and so with every request.

const COOKIE = "pruefstand_exam_browser";
const security = window.SafeExamBrowser?.security;
const proof = document.querySelector("[data-proof-page]").dataset.proofPage;

function prove() {
  const cookie = `${COOKIE}=${security.configKey}`;
  // With that very cookie we were refused already: it is another configuration.
  if (!security.configKey || document.cookie.split("; ").includes(cookie)) return;
  document.cookie = `${cookie}; path=/; samesite=lax`;
  if (document.cookie.includes(cookie)) location.reload();
}

if (security) {
  if (location.pathname + location.search !== proof) location.replace(proof);
  else if (security.configKey) prove();
  else security.updateKeys(prove);
}
