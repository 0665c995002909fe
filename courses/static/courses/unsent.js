// Keep in this browser the answers that the server has not confirmed. Any page of their problem set sends them on.

import { backupUnder, backupsFrom } from "./backup.js";
import { freshToken, request } from "./live.js";

export const unsentOf = (url, variant) => backupUnder(() => `answers:${url}${variant}`);

// Send answers, and return whether the server has saved them.
// `answers` has only the fields that were edited, so other tabs lose nothing.
export async function sendAnswers({ url, variant, round, answers }, { correction = "", ...options } = {}) {
  const body = new URLSearchParams({ ...answers, variant, round, correction, csrfmiddlewaretoken: freshToken() });
  const response = await request({ url, method: "POST", body, ...options });
  // The reply also tells what has changed since the page was loaded.
  const end = response.headers.get("X-Exam-Ends");
  if (end) document.dispatchEvent(new CustomEvent("exam-ends", { detail: Number(end) }));
  if (response.headers.has("X-Corrected")) document.dispatchEvent(new Event("corrected"));
  return (await response.json()).saved;
}

// Take out of the backup what was sent, unless it has been edited since.
export function forget(sent) {
  const backup = unsentOf(sent.url, sent.variant);
  const stored = backup.read();
  const answers = Object.entries(stored?.answers ?? {}).filter(([name, text]) => sent.answers[name] !== text);
  if (answers.length) backup.write({ ...stored, answers: Object.fromEntries(answers) });
  else backup.clear();
}

// Send the waiting answers of a problem set, and return false if some could not be sent.
// Those of another student, who used this browser before, are left alone.
export async function sendAllOf(set, except = "") {
  const waiting = backupsFrom(`answers:${set}`).filter(({ url }) => url !== except);
  const sendAndForget = async (backup) => {
    if (await sendAnswers(backup)) forget(backup);
  };
  const results = await Promise.allSettled(waiting.map(sendAndForget));
  return results.every(({ status }) => status === "fulfilled");
}
