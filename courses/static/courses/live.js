// Bring parts of a page up to date from the server's HTML, leaving focus and typing alone.

const FIRST_WAIT = 200;
const LONGEST_WAIT = 5000;
const TIME_LIMIT = 30000;

export class SignedOut extends Error {}

export async function request({ url = location.pathname + location.search, ...options } = {}) {
  const response = await fetch(url, {
    ...options,
    headers: { "X-Requested-With": "fetch", ...options.headers },
    signal: AbortSignal.timeout(TIME_LIMIT),
  });
  if (response.redirected || response.status === 403) throw new SignedOut();
  if (!response.ok) throw new Error(response.statusText, { cause: response.status });
  return response;
}

// Fetch a page and return it as a document.
export async function load(options) {
  const response = await request(options);
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

// Return the CSRF token from the cookie. Signing in again, in another tab, changes it.
export const freshToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];

export function copyLiveParts(page) {
  for (const fresh of page.querySelectorAll("[data-live]")) {
    const shown = document.getElementById(fresh.id);
    // An untouched region is not read out again by a screen reader.
    if (shown && shown.innerHTML !== fresh.innerHTML) shown.innerHTML = fresh.innerHTML;
  }
}

export const isPending = (page) => page.querySelector("[data-pending]") !== null;

const pause = (wait) => new Promise((resolve) => setTimeout(resolve, wait));
const longer = (wait) => Math.min(wait * 1.5, LONGEST_WAIT);

// Ask an address whether work is still pending. A failure counts as no, so that the page itself is tried.
async function isStillPending(url) {
  const status = await request({ url, credentials: "omit" })
    .then((response) => response.json())
    .catch(() => ({}));
  return status.pending;
}

// Ask again, less and less often, until nothing is pending or `wanted` says to stop. `cheap` is an address that says
// whether it is worth asking for the page; once the wait is long, the page is fetched all the same.
export async function poll(show, wanted = () => true, { cheap = "", headers = {} } = {}) {
  for (let wait = FIRST_WAIT; ; wait = longer(wait)) {
    await pause(wait);
    if (!wanted()) return;
    if (cheap && wait < LONGEST_WAIT && (await isStillPending(cheap))) continue;
    // After a lost connection or sign-in, the next round may get through.
    const page = await load({ headers }).catch(() => null);
    if (page && wanted()) {
      show(page);
      if (!isPending(page)) return;
    }
  }
}
