// Keep a page up to date while the server has work pending for it.

import { copyLiveParts, isPending, poll } from "./live.js";

if (isPending(document)) {
  poll((page) => {
    if (document.querySelector("[data-reload]") && !page.querySelector("[data-reload]")) location.reload();
    else copyLiveParts(page);
  });
}
