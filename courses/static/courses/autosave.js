// Keep what is typed: at once in this browser, and after a pause on the server.

import { SignedOut } from "./live.js";
import { forget, sendAllOf, sendAnswers, unsentOf } from "./unsent.js";

const PAUSE = 700;
const RETRY = 3000;

const answersIn = (form) => Object.fromEntries([...new FormData(form)].filter(([name]) => name.startsWith("answer-")));

// Put back what the server never confirmed, and return it.
export function restoreTyping(form) {
  const answers = unsentOf(form.dataset.autosave, form.dataset.variant).read()?.answers ?? {};
  for (const [name, value] of Object.entries(answers)) {
    const field = form.elements[name];
    if (field && !field.readOnly && !field.closest?.("li").querySelector(".pad:disabled")) field.value = value;
  }
  return answers;
}

export function autosaving(form, restored) {
  const place = { url: form.dataset.autosave, variant: form.dataset.variant, round: form.elements.round.value };
  const backup = unsentOf(place.url, place.variant);
  const state = document.getElementById("saving");
  const unsent = { ...restored };
  let lastAnswers = answersIn(form);
  let timer = null;
  let isSending = false;
  let pause = PAUSE;

  function saveAfter(wait) {
    clearTimeout(timer);
    timer = setTimeout(save, wait);
  }

  function show(text, isWarning) {
    Object.assign(state, { textContent: text, className: isWarning ? "notice warning" : "hint" });
  }

  // Send the unsent answers.
  // Requests go one at a time, so that older typing never overwrites newer; but a page that is going away cannot wait.
  async function save({ isLeaving = false } = {}) {
    if (!Object.keys(unsent).length || (isSending && !isLeaving)) return;
    const sent = { ...place, answers: { ...unsent } };
    isSending = true;
    try {
      const isSaved = await sendAnswers(sent, { keepalive: isLeaving, correction: form.elements.correction.value });
      for (const [name, text] of Object.entries(sent.answers)) {
        if (unsent[name] === text) delete unsent[name];
      }
      if (isSaved) forget(sent);
      if (!isSaved) show(form.dataset.tooLate, true);
      else if (Object.keys(unsent).length) show("", false);
      else show(form.dataset.saved, false);
      saveAfter(pause);
    } catch (error) {
      show(error instanceof SignedOut ? form.dataset.unsavedSignedOut : form.dataset.unsaved, true);
      saveAfter(RETRY);
    } finally {
      isSending = false;
    }
  }

  form.addEventListener("input", () => {
    const answers = answersIn(form);
    for (const [name, text] of Object.entries(answers)) {
      if (lastAnswers[name] !== text) unsent[name] = text;
    }
    lastAnswers = answers;
    backup.write({ ...place, answers: { ...backup.read()?.answers, ...unsent } });
    if (state.className === "hint") state.textContent = "";
    saveAfter(pause);
  });
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) save({ isLeaving: true });
  });
  addEventListener("pagehide", () => save({ isLeaving: true }));
  addEventListener("online", () => save());
  // In an exam's last seconds every key is sent at once.
  document.addEventListener("last-seconds", () => {
    pause = 0;
    save();
  });
  save();
  sendAllOf(form.dataset.set, place.url);
}
