// Run the problem editor, which has two views of a draft: forms and text.
// Each change goes to the server, which keeps the draft and answers with the other view and a sample variant.

import { SignedOut, freshToken, request } from "../live.js";
import { typeset } from "../maths.js";
import { backupUnder, backupsFrom } from "../backup.js";
import { Tables } from "./tables.js";
import { goToLine, markLine } from "./text.js";

const PAUSE = 350;
const RETRY = 3000;
const BAD_REQUEST = 400;

const byId = (id) => document.getElementById(id);
// Each tab has a backup of its own. One that is left over holds work that never reached the server.
const backup = backupUnder(() => `draft:${location.pathname}:${writer}`);
const words = byId("editor").dataset;
const start = JSON.parse(byId("start").textContent);
const source = byId("source");
const tables = new Tables(byId("forms"), start.tables, words, changed);
const firstDraft = backupsFrom(`draft:${location.pathname}:`)[0] ?? start;
const { writer = Math.random().toString(36).slice(2) } = firstDraft;
let version = firstDraft.version;
let inForms = Boolean(firstDraft.rows);
let edits = 0;
let confirmed = 0;
let timer;
let queue = Promise.resolve();
let goToFault = () => {};

const writeBackup = () => backup.write({ source: source.value, rows: inForms ? tables.rows : null, version, writer });

function changed() {
  edits += 1;
  writeBackup();
  if (!inForms) markLine(null);
  byId("state").textContent = words.busy;
  byId("report").replaceChildren();
  sendAfter(PAUSE);
}

function sendAfter(wait) {
  clearTimeout(timer);
  timer = setTimeout(() => send(), wait);
}

function failureMessage(error) {
  if (error instanceof SignedOut) return words.signedOut;
  if (error.cause === BAD_REQUEST) return words.tooLarge;
  return words.failed;
}

// Send the draft and return the server's answer, or null if the request fails or is overtaken by an edit.
// Requests go one at a time, so that an older draft never overwrites a newer one.
function send(action = "") {
  clearTimeout(timer);
  byId("state").textContent = words.busy;
  queue = queue.then(async () => {
    const sent = edits;
    const token = freshToken() ?? byId("discard").elements.csrfmiddlewaretoken.value;
    const fields = { source: source.value, rows: inForms ? JSON.stringify(tables.rows) : "", seed: seed(), version, writer, action, base: start.base };
    try {
      const body = new URLSearchParams({ ...fields, csrfmiddlewaretoken: token });
      const response = await request({ method: "POST", body });
      const answer = await response.json();
      return showAnswer(answer, sent);
    } catch (error) {
      byId("state").textContent = failureMessage(error);
      if (error.cause !== BAD_REQUEST) sendAfter(RETRY);
      return null;
    }
  });
  return queue;
}

const seed = () => Math.min(Math.max(Math.trunc(byId("seed").valueAsNumber) || 0, 0), Number(byId("seed").max));

function showAnswer(answer, sent) {
  const hasForked = answer.url !== location.pathname;
  backup.clear();
  history.replaceState(null, "", answer.url);
  byId("discard").action = `${answer.url}discard/`;
  version = answer.version;
  confirmed = sent;
  if (hasForked) byId("forked").hidden = false;
  if (sent !== edits) {
    writeBackup();
    return null;
  }
  if (inForms) source.value = answer.source;
  byId("state").textContent = words.kept;
  showFault(answer, answer.is_skipped ? words.skipped : "");
  byId("sample").classList.toggle("stale", !answer.sample);
  if (answer.sample) byId("sample").innerHTML = answer.sample;
  if (answer.report) byId("report").innerHTML = answer.report;
  typeset(byId("sample"));
  return answer;
}

function showFault({ error, line, cell, is_skipped: isSkipped }, lead) {
  const field = inForms ? tables.mark(cell, error) : markLine(line);
  goToFault = () => {
    if (inForms) field?.focus();
    else if (line) goToLine(line);
  };
  Object.assign(byId("fault"), { textContent: `${lead} ${error}`.trim(), hidden: !error });
  byId("fault").classList.toggle("mild", Boolean(isSkipped));
}

function showView() {
  byId("forms").hidden = !inForms;
  byId("text").hidden = inForms;
  byId("show-forms").ariaPressed = inForms;
  byId("show-text").ariaPressed = !inForms;
}

async function changeView(toForms) {
  if (toForms === inForms) return;
  const answer = await send();
  if (!answer) return;
  const hasView = toForms ? answer.rows : answer.has_text;
  if (!hasView) {
    showFault({ ...answer, error: answer.error || answer.no_forms }, words.fixFirst);
    return;
  }
  inForms = toForms;
  if (toForms) tables.show(answer.rows);
  showView();
  markLine(null);
  if (answer.error) send();
}

source.addEventListener("input", changed);
byId("show-forms").addEventListener("click", () => changeView(true));
byId("show-text").addEventListener("click", () => changeView(false));
byId("fault").addEventListener("click", () => goToFault());
byId("check").addEventListener("click", () => send("check"));
byId("seed").addEventListener("input", () => sendAfter(PAUSE));
byId("another").addEventListener("click", () => {
  byId("seed").value = seed() + 1;
  send();
});
byId("save").addEventListener("click", async () => {
  byId("save").disabled = true;
  const answer = await send("save");
  if (answer?.saved) return location.assign(answer.saved);
  byId("save").disabled = false;
  if (!answer) return;
  showFault(answer, words.notSaved);
  goToFault();
});
byId("discard").addEventListener("submit", (event) => {
  if (!confirm(event.target.dataset.question)) return event.preventDefault();
  clearTimeout(timer);
  confirmed = edits;
  backup.clear();
});
addEventListener("beforeunload", (event) => {
  if (confirmed !== edits && !backup.read()) event.preventDefault();
});
// A page that the browser brings back may show a draft that has been saved since.
addEventListener("pageshow", (event) => {
  if (event.persisted) location.reload();
});

source.value = firstDraft.source;
if (inForms) tables.show(firstDraft.rows);
showView();
markLine(null);
// The forms are the usual view. A text with an error opens as text, where its line can be shown.
send().then((answer) => {
  if (inForms || !answer?.rows || answer.error) return;
  inForms = true;
  tables.show(answer.rows);
  showView();
});
