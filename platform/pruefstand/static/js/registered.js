// Tells the learning platform that it may close the registration.

document.querySelector("[data-registered]")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
