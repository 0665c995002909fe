// Count down to the end of an exam. The server's clock decides; this one only measures how long the page has been open.

const SOON = 5 * 60 * 1000;
const LAST_SECONDS = 10000;
// Typing that is on its way gets this long before the page is left.
const GRACE = 1500;

const clock = document.getElementById("clock");
const [{ responseStart = 0 } = {}] = performance.getEntriesByType("navigation");
let allowed = Number(clock.dataset.end) - Number(clock.dataset.now);
const loadedAt = Date.now();
const loadedAfter = performance.now();

// The steady clock stops while a laptop sleeps, and the wall clock can be set back, so the one that has run further counts.
const elapsed = () => Math.max(performance.now(), loadedAfter + Date.now() - loadedAt) - responseStart;

function tick() {
  const left = allowed - elapsed();
  const seconds = Math.max(Math.ceil(left / 1000), 0);
  const digits = [Math.floor(seconds / 60) % 60, seconds % 60].map((count) => String(count).padStart(2, "0"));
  clock.querySelector("[role=timer]").textContent = [Math.floor(seconds / 3600), ...digits].join(":");
  if (left < SOON && !clock.classList.contains("soon")) {
    clock.classList.add("soon");
    clock.querySelector("[role=alert]").textContent = clock.dataset.soon;
  }
  if (left < LAST_SECONDS) document.dispatchEvent(new Event("last-seconds"));
  if (left < -GRACE && navigator.onLine) location.assign(clock.dataset.after);
  else setTimeout(tick, 250);
}

document.addEventListener("exam-ends", ({ detail: end }) => {
  if (end === Number(clock.dataset.end)) return;
  clock.dataset.end = end;
  allowed = end - Number(clock.dataset.now);
  clock.querySelector(".hint").hidden = true;
  clock.querySelector("[role=alert]").textContent = clock.dataset.changed;
  clock.classList.remove("soon");
});

tick();
