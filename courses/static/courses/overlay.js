// Lay a second SVG on top of a drawing from the server, in the same coordinates.

export function shape(name, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

export function overlay(pad) {
  const drawing = pad.querySelector(".drawing svg");
  const layer = shape("svg", { viewBox: drawing.getAttribute("viewBox"), class: "overlay" });
  drawing.after(layer);
  return layer;
}

export function pointerAt(layer, event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(layer.getScreenCTM().inverse());
  return [x, y];
}

export const fieldOf = (pad) => pad.closest("li").querySelector("input[type=hidden]");

// Parse JSON of the same kind as `empty`, an array or an object.
// What was last sent may be anything, so whatever is not of the wanted kind counts as empty.
export function parsed(text, empty) {
  try {
    const value = JSON.parse(text);
    return value?.constructor === empty.constructor ? value : empty;
  } catch {
    return empty;
  }
}
