// Run a problem's answer form: submit it without loading the page again, and show the marks as they come.

import { autosaving, restoreTyping } from "./autosave.js";
import { diagramPad } from "./diagram-pad.js";
import { SignedOut, copyLiveParts, freshToken, isPending, load, poll } from "./live.js";
import { previewer, systemOf } from "./previews.js";
import { primaryPad } from "./primary-pad.js";

const TOO_MANY_REQUESTS = 429;

const form = document.getElementById("answers");
const history = document.getElementById("history");
// The table of submissions is left out of an update while it is folded away.
const brief = () => (history.open ? {} : { "X-Brief": "1" });
// With this tab's name and a number, the server can put submissions that overtake each other back in order.
const tab = Math.random().toString(36).slice(2);
let submissions = 0;
let inFlight = null;

function show(page) {
  copyLiveParts(page);
  if (!page.getElementById("answers")) return;
  if (document.getElementById("withheld") && !page.getElementById("withheld")) return location.reload();
  form.querySelectorAll(".parts > li").forEach((part, index) => {
    const closed = page.getElementById(`closed-${index + 1}`);
    for (const field of part.querySelectorAll(".answer input")) {
      field.readOnly = Boolean(closed);
      if (closed) field.value = closed.value;
    }
    for (const control of part.querySelectorAll(".options input, .pad")) control.disabled = Boolean(closed);
  });
  history.hidden = page.getElementById("history").hidden;
  document.getElementById("submit")?.toggleAttribute("hidden", !page.getElementById("submit"));
}

function say(text, level) {
  const notice = Object.assign(document.createElement("p"), { className: `notice ${level}`, textContent: text });
  document.getElementById("notice").replaceChildren(notice);
}

function failureMessage(error) {
  if (error instanceof SignedOut) return form.dataset.signedOut;
  if (error.cause === TOO_MANY_REQUESTS) return form.dataset.tooOften;
  return form.dataset.failed;
}

function awaitMarks(page) {
  const submission = submissions;
  poll(show, () => submission === submissions, { cheap: page.querySelector("[data-pending]").dataset.pending, headers: brief() });
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = new URLSearchParams(new FormData(form));
  if (freshToken()) body.set("csrfmiddlewaretoken", freshToken());
  if (inFlight === body.toString()) return;
  inFlight = body.toString();
  submissions += 1;
  const submission = submissions;
  body.set("sequence", `${tab}:${submission}`);
  say(form.dataset.sending, "");
  try {
    const page = await load({ method: "POST", body, headers: brief() });
    if (submission !== submissions) return;
    show(page);
    if (isPending(page)) awaitMarks(page);
  } catch (error) {
    if (submission === submissions) say(failureMessage(error), "error");
  } finally {
    if (submission === submissions) inFlight = null;
  }
});

history.addEventListener("toggle", () => {
  if (history.open) load().then(show, () => {});
});

// A verdict is about the text that was sent, so it fades while the field holds something else.
form.addEventListener("input", (event) => event.target.closest(".parts > li").querySelector("[data-live] .verdict")?.classList.add("stale"));

const restored = form.dataset.autosave ? restoreTyping(form) : {};
form.querySelectorAll(".pad.primary").forEach(primaryPad);
form.querySelectorAll(".pad.diagram").forEach(diagramPad);
for (const field of form.querySelectorAll(".answer input[name]")) {
  const refreshPreview = previewer(field);
  field.addEventListener("input", refreshPreview);
  // The unit and the positive direction of a number follow the student's primary system.
  systemOf(field)?.addEventListener("previewed", () => {
    if (field.value) refreshPreview();
    else field.closest("li").querySelector(".preview")?.replaceChildren();
  });
  if (field.name in restored || field.closest("li").querySelector(".verdict.unsent")) refreshPreview();
}

document.addEventListener("corrected", () => say(form.dataset.corrected, "warning"));
if (form.dataset.autosave) autosaving(form, restored);
if (isPending(document)) awaitMarks(document);
