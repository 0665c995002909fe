// Carry what was typed over a change of language, which loads the page again.
// Answers and the editor keep their own drafts.

const KEY = "typed before a change of language";
const SKIPPED = '[type="hidden"], [type="password"], [type="file"], [readonly], #answers *, #editor *';
const fields = () => [...document.querySelectorAll("main :is(input, select, textarea)[name]")].filter((field) => !field.matches(SKIPPED));
const isTick = (field) => ["checkbox", "radio"].includes(field.type);
const keyOf = (field) => (isTick(field) ? `${field.name}=${field.value}` : field.name);

document.querySelector(".languages form").addEventListener("submit", () => {
  const typed = Object.fromEntries(fields().map((field) => [keyOf(field), isTick(field) ? field.checked : field.value]));
  sessionStorage.setItem(KEY, JSON.stringify({ path: location.pathname, typed }));
});

function restore(typed) {
  for (const field of fields()) {
    const property = isTick(field) ? "checked" : "value";
    const value = typed[keyOf(field)];
    if (value === undefined || value === field[property]) continue;
    field[property] = value;
    field.closest("details")?.setAttribute("open", "");
    field.dispatchEvent(new Event("change", { bubbles: true }));
  }
}

const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
sessionStorage.removeItem(KEY);
if (stored.path === location.pathname) restore(stored.typed);
