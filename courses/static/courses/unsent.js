// Answers that the server has not confirmed wait in this browser. Any page of their problem set sends them on.

import { backupUnder, backupsFrom } from "./backup.js";
import { freshToken, request } from "./live.js";

export const unsentOf = (url, variant) => backupUnder(() => `answers:${url}${variant}`);

// Gives whether the server has kept them. `answers` has only the fields that were edited, so other tabs lose nothing.
export async function sendAnswers({ url, variant, round, answers }, { correction = "", ...options } = {}) {
  const body = new URLSearchParams({ ...answers, variant, round, correction, csrfmiddlewaretoken: freshToken() });
  const response = await request({ url, method: "POST", body, ...options });
  // The reply also tells what has changed since the page was loaded.
  const end = response.headers.get("X-Exam-Ends");
  if (end) document.dispatchEvent(new CustomEvent("exam-ends", { detail: Number(end) }));
  if (response.headers.has("X-Corrected")) document.dispatchEvent(new Event("corrected"));
  return (await response.json()).saved;
}

// Takes out what was sent, unless it has been edited since.
export function forget(sent) {
  const backup = unsentOf(sent.url, sent.variant);
  const kept = backup.read();
  const answers = Object.entries(kept?.answers ?? {}).filter(([name, text]) => sent.answers[name] !== text);
  if (answers.length) backup.write({ ...kept, answers: Object.fromEntries(answers) });
  else backup.clear();
}

// Gives false if some could not be sent. Those of another student, who used this browser before, are left alone.
export async function sendAllOf(set, except = "") {
  const waiting = backupsFrom(`answers:${set}`).filter(({ url }) => url !== except);
  const results = await Promise.allSettled(waiting.map(async (each) => (await sendAnswers(each)) && forget(each)));
  return results.every(({ status }) => status === "fulfilled");
}
