// Draw a diagram by dragging or by typing. The table holds the values, and the picture and the hidden field follow it.

import { INSET, labeller } from "./diagram-labels.js";
import { Stretch, valueIn } from "./diagram-stretch.js";
import { dragging } from "./dragging.js";
import { printed } from "./numbers.js";
import { fieldOf, overlay, parsed, shape } from "./overlay.js";

// Within this many pixels, a dragged end snaps to zero and a dragged middle to the straight line.
const SNAP_END = 2;
const SNAP_MIDDLE = 4;
// A pixel is about 2% of the scale, which is coarser than the usual tolerance. With Shift, a handle moves this much slower.
const FINE = 0.1;

const lastOf = (row) => row.feet.length - 1;
const sharesOf = (row) => row.feet.map((_foot, index) => index / lastOf(row));
const times = ([x, y], factor) => [x * factor, y * factor];
const plus = ([x, y], [otherX, otherY]) => [x + otherX, y + otherY];

// Return the unit vector along the member, from one foot towards the next (1) or the one before (-1).
function along(row, index, way) {
  const vector = plus(row.feet[index + way], times(row.feet[index], -1));
  return times(vector, 1 / (Math.hypot(...vector) || 1));
}

export function diagramPad(pad) {
  const { stretches, nodes, reach, scale: firstScale } = JSON.parse(pad.dataset.pad);
  const field = fieldOf(pad);
  const layer = overlay(pad);
  const picture = shape("g");
  const labels = shape("g");
  const writeLabels = labeller(pad.querySelector(".drawing svg"), labels, nodes);
  const rows = [...pad.querySelectorAll("tbody tr")].map((row, index) => new Stretch(stretches[index], row));
  const handles = [];
  let scale = firstScale;

  const step = () => 10 ** Math.floor(Math.log10(scale / 200));
  const written = (value) => printed(Math.round(value / step()) * step(), 12);
  const pixels = (value) => (value * reach) / scale;
  const tipAt = (row, index) => plus(row.feet[index], times(row.normals[index], pixels(row.valueAt(index / lastOf(row), scale))));

  // Return the unbroken pieces of a stretch's line.
  function piecesOf(row) {
    const pieces = [[]];
    sharesOf(row).forEach((share, index) => {
      if (row.isDrawnAt(share, scale)) pieces.at(-1).push(tipAt(row, index));
      else pieces.push([]);
    });
    return pieces.filter((piece) => piece.length > 1);
  }

  // Return the points of a small bow by the middle handle, which shows the way of a sketched curve.
  function bowOf(row) {
    const index = lastOf(row) / 2;
    const outwards = times(row.normals[index], row.bulge);
    return [-1, -0.66, -0.33, 0, 0.33, 0.66, 1].map((share) => {
      const offset = plus(times(along(row, index, 1), 16 * share), times(outwards, 14 - 10 * share ** 2));
      return plus(tipAt(row, index), offset);
    });
  }

  // Draw a stretch, and return the lines drawn.
  function drawStretch(row) {
    const line = (name, points) => picture.append(shape("polyline", { class: name, points: points.join(" ") }));
    const pieces = piecesOf(row);
    const ends = [0, lastOf(row)].map((index) => [row.feet[index], tipAt(row, index)]);
    if (!row.isSketch) picture.append(shape("polygon", { class: "area", points: [...pieces[0], ...[...row.feet].reverse()].join(" ") }));
    for (const end of ends) line("outline", end);
    for (const piece of pieces) line(row.isSketch ? "sketch" : "outline", piece);
    if (!row.isSketch || pieces[0]?.length === row.feet.length) return [...ends, ...pieces];
    line("bow", bowOf(row));
    return [...ends, ...pieces, bowOf(row)];
  }

  function ordinatesOf(row) {
    const ordinate = (index, text, sign, inwards) => ({ text, foot: row.feet[index], tip: tipAt(row, index), outwards: times(row.normals[index], sign), inwards });
    const textOf = (input) => printed(valueIn(input), 4).replace("-", "−");
    const first = valueIn(row.start);
    if (first && first === valueIn(row.end) && !row.bulge) return [ordinate(lastOf(row) / 2, textOf(row.start), Math.sign(first), [0, 0])];
    const ordinates = [];
    for (const [input, index, way] of [[row.start, 0, 1], [row.end, lastOf(row), -1]]) {
      if (valueIn(input)) ordinates.push(ordinate(index, textOf(input), Math.sign(valueIn(input)), along(row, index, way)));
    }
    if (row.bulge) {
      const text = row.hasMiddle ? textOf(row.middle) : "?";
      ordinates.push(ordinate(lastOf(row) / 2, text, Math.sign(row.middleValue(scale)) || -row.bulge, [0, 0]));
    }
    return ordinates;
  }

  function draw() {
    picture.replaceChildren();
    const lines = rows.flatMap(drawStretch);
    for (const handle of handles) {
      handle.point = plus(tipAt(handle.row, handle.index), handle.shift);
      handle.element.setAttribute("transform", `translate(${handle.point.join(" ")})`);
    }
    writeLabels(rows.flatMap(ordinatesOf), lines, handles.map(({ point }) => point));
  }

  // Choose the scale and redraw. The scale grows to fit, and shrinks only when the drawing has become too small to work on.
  function rescale() {
    const values = rows.flatMap((row) => {
      const shares = row.isSketch ? [0, 1] : sharesOf(row);
      return shares.map((share) => row.valueAt(share, scale));
    });
    const largest = Math.max(...values.map(Math.abs));
    if (largest > scale || (largest && largest < scale / 4)) scale = largest;
    draw();
  }

  // Write the table to the hidden field.
  function store() {
    for (const row of rows) row.bulge = row.sideOfMiddle || row.bulge;
    const members = new Map(rows.map(({ member }) => [member, []]));
    for (const row of rows) members.get(row.member).push(row);
    field.value = JSON.stringify(Object.fromEntries(members));
  }

  function addHandle(row, index, shift, face, set) {
    const element = shape("g", { class: "handle" }, shape("circle", { r: 11, class: "reach" }), face);
    const [normalX, normalY] = row.normals[index];

    function grab() {
      let value = row.valueAt(index / lastOf(row), scale);
      return ([x, y], event) => {
        if (pad.disabled) return;
        value += ((x * normalX + y * normalY) / reach) * scale * (event.shiftKey ? FINE : 1);
        set(value);
        store();
        field.dispatchEvent(new Event("input", { bubbles: true }));
        draw();
      };
    }

    handles.push({ element, row, index, shift, grab });
    layer.append(element);
  }

  function stepByArrows(input, current) {
    input.addEventListener("keydown", (event) => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      input.value = written(current() + way * step() * (event.shiftKey ? 1 : 10));
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }

  function addEnd(row, input, index, way) {
    // Two stretches meet at a key section, so each keeps its handle a little to its own side.
    addHandle(row, index, times(along(row, index, way), INSET), shape("circle", { r: 5 }), (value) => {
      input.value = Math.abs(pixels(value)) < SNAP_END ? "0" : written(value);
    });
    stepByArrows(input, () => valueIn(input));
  }

  function addMiddle(row) {
    addHandle(row, lastOf(row) / 2, [0, 0], shape("rect", { x: -4.5, y: -4.5, width: 9, height: 9 }), (value) => {
      const offset = pixels(value - row.chordAt(0.5));
      row.bulge = Math.abs(offset) < SNAP_MIDDLE ? 0 : Math.sign(offset);
      row.middle.value = row.bulge ? written(value) : "";
    });
    stepByArrows(row.middle, () => row.middleValue(scale));
    // A shape that is chosen against the middle ordinate replaces it.
    row.menu.addEventListener("input", () => {
      if (!row.bulge || row.sideOfMiddle === -row.bulge) row.middle.value = "";
    });
  }

  layer.setAttribute("aria-hidden", "true");
  layer.append(picture);
  const saved = parsed(field.value, {});
  for (const row of rows) {
    const rowsOfMember = rows.filter(({ member }) => member === row.member);
    row.load(saved[row.member]?.[rowsOfMember.indexOf(row)]);
    addEnd(row, row.start, 0, 1);
    addEnd(row, row.end, lastOf(row), -1);
    addMiddle(row);
  }
  layer.append(labels);
  // From here on the hidden field is sent, and not the table.
  for (const control of pad.querySelectorAll("[name]")) control.removeAttribute("name");
  pad.querySelector(".scripted").hidden = false;
  dragging(layer, handles, rescale);
  pad.addEventListener("input", () => {
    store();
    rescale();
  });
  rescale();
  // A phone has larger labels.
  new ResizeObserver(draw).observe(layer.parentElement);
}
