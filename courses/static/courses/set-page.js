// Send the answers that still wait in this browser when a problem set's page opens, and before it is handed in.

import { sendAllOf } from "./unsent.js";

const warning = document.getElementById("unsent");

// Return whether all were sent, and show the warning if not.
async function sendWaitingAnswers() {
  const areAllSent = await sendAllOf(location.pathname);
  warning.hidden = areAllSent;
  return areAllSent;
}

document.getElementById("hand-in")?.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (await sendWaitingAnswers()) event.target.submit();
});
sendWaitingAnswers();
