// Open the site from an LMS in a new window.
// In a frame, wait for the deep link that may be chosen in the new window, since the LMS expects it here.
const open = document.getElementById("open");
const opened = document.getElementById("opened");
const form = document.getElementById("reply");
const GIVES_UP_AFTER = 30 * 60 * 1000;

async function ask() {
  try {
    const body = new URLSearchParams({ secret: form.dataset.secret });
    const response = await fetch(form.dataset.url, { method: "POST", body, credentials: "omit" });
    return await response.json();
  } catch {
    return { wait: true };
  }
}

async function awaitReply() {
  const started = Date.now();
  while (Date.now() - started < GIVES_UP_AFTER) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const reply = await ask();
    if (reply.token) {
      form.action = reply.url;
      form.elements.JWT.value = reply.token;
      form.submit();
    }
    if (!reply.wait) return;
  }
}

function disable() {
  open.removeAttribute("href");
  open.setAttribute("role", "link");
  open.setAttribute("aria-disabled", "true");
}

let isWaiting = false;
function onOpening(event) {
  // The LMS takes the link's hint only once. A right click may open nothing, and a click has yet to follow the link.
  if (event.type !== "contextmenu" && event.button < 2) setTimeout(disable);
  if (isWaiting) return;
  isWaiting = true;
  opened.textContent = opened.dataset.text;
  awaitReply();
}

if (open.dataset.sameWindow && window.top === window) location.replace(open.dataset.sameWindow);
for (const name of ["click", "auxclick", "contextmenu"]) open.addEventListener(name, onOpening);
