// Show how the server reads a number, a formula or a primary system, as it changes.

import { typeset } from "./maths.js";

const PAUSE = 200;
// Every student types numbers, so theirs are asked for less eagerly.
const NUMBER_PAUSE = 500;
const TIME_LIMIT = 10000;

// Return the field with the student's own primary system for the question of this part, if it has one.
export function systemOf(field) {
  const question = field.name.split(".")[0];
  const systems = [...field.form.querySelectorAll(".pad.primary")].map((pad) => pad.closest("li").querySelector("[name^=answer-]"));
  return systems.find((system) => system !== field && system.name.split(".")[0] === question);
}

// Return a function that refreshes a field's preview after a pause.
export function previewer(field) {
  const { form } = field;
  const region = field.closest("li").querySelector(".preview");
  let timer;
  let latest = 0;

  async function refresh() {
    latest += 1;
    const requestNumber = latest;
    const query = new URLSearchParams({ part: field.name.replace(/^answer-/, ""), text: field.value, round: form.elements.round.value });
    if (systemOf(field)) query.set("system", systemOf(field).value);
    const response = await fetch(`${form.dataset.reading}?${query}`, { signal: AbortSignal.timeout(TIME_LIMIT) }).catch(() => null);
    const html = response?.ok && !response.redirected ? await response.text().catch(() => null) : null;
    if (requestNumber !== latest) return;
    if (html === null) {
      region.textContent = form.dataset.noPreview;
      return;
    }
    region.innerHTML = html;
    typeset(region);
    if (region.firstElementChild.querySelector("figure")) field.dispatchEvent(new Event("previewed"));
    for (const [part, unit] of Object.entries(JSON.parse(region.firstElementChild.dataset.units))) {
      const label = form.elements[`answer-${part}`].closest(".answer:not(.formula)")?.querySelector(".unit");
      if (label) label.textContent = unit;
    }
  }

  return () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, region.matches(".of-number") ? NUMBER_PAUSE : PAUSE);
  };
}
