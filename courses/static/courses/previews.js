// Show how the server reads a formula or a primary system, as it changes.

import { typeset } from "./maths.js";

const PAUSE = 200;
const TIME_LIMIT = 10000;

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
    const response = await fetch(`${form.dataset.reading}?${query}`, { signal: AbortSignal.timeout(TIME_LIMIT) }).catch(() => null);
    const html = response?.ok && !response.redirected ? await response.text().catch(() => null) : null;
    if (requestNumber !== latest) return;
    if (html === null) {
      region.textContent = form.dataset.noPreview;
      return;
    }
    region.innerHTML = html;
    typeset(region);
    for (const [part, unit] of Object.entries(JSON.parse(region.firstElementChild.dataset.units))) {
      const label = form.elements[`answer-${part}`].closest(".answer:not(.formula)")?.querySelector(".unit");
      if (label) label.textContent = unit;
    }
  }

  return () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE);
  };
}
