// Drag the handles of an overlay with a mouse, a pen or a finger.

import { pointerAt } from "./overlay.js";

// A finger wobbles by this many pixels in a tap, which must change nothing.
const WOBBLE = 4;

// Each handle has a `point`, and `grab()`, which returns what to call with each step [x, y] of the drag and its event.
export function dragging(layer, handles, onRelease) {
  let drag = null;
  const isOnHandle = (event) => Boolean(event.target.closest(".handle"));

  function preventScrolling(event) {
    if (isOnHandle(event) && event.cancelable) event.preventDefault();
  }

  // Browsers ignore touch-action inside an SVG, and on the whole SVG it would stop the page from scrolling.
  layer.addEventListener("touchstart", preventScrolling, { passive: false });

  layer.addEventListener("pointerdown", (event) => {
    if (drag || event.button || !isOnHandle(event)) return;
    event.preventDefault();
    const [x, y] = pointerAt(layer, event);
    // Handles overlap at a joint, so the nearest is taken, and not the one on top.
    const distances = handles.map(({ point }) => Math.hypot(point[0] - x, point[1] - y));
    const handle = handles[distances.indexOf(Math.min(...distances))];
    drag = { first: event, last: [x, y], hasMoved: false, move: handle.grab() };
    layer.setPointerCapture(event.pointerId);
  });

  layer.addEventListener("pointermove", (event) => {
    if (event.pointerId !== drag?.first.pointerId) return;
    const distance = Math.hypot(event.clientX - drag.first.clientX, event.clientY - drag.first.clientY);
    drag.hasMoved ||= distance > (event.pointerType === "mouse" ? 0 : WOBBLE);
    if (!drag.hasMoved) return;
    const [x, y] = pointerAt(layer, event);
    drag.move([x - drag.last[0], y - drag.last[1]], event);
    drag.last = [x, y];
  });

  function release(event) {
    if (event.pointerId !== drag?.first.pointerId) return;
    drag = null;
    onRelease();
  }

  for (const name of ["pointerup", "pointercancel"]) layer.addEventListener(name, release);
  layer.addEventListener("lostpointercapture", (event) => {
    if (event.target === layer) release(event);
  });
}
