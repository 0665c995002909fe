// Write each value by its own ordinate, clear of the lines and of the other labels. Points are [x, y], with y down.

import { shape } from "./overlay.js";

// Two ordinates at one section may end almost at one point, so each is taken to be this far into its own stretch.
export const INSET = 8;
// A label without a leader is at least this much nearer to its own ordinate than to any other.
const MARGIN = 3;
const CROWDED = 50;
const GAPS = [9, 13, 18];
const NAME_GAPS = [7, 12, 18, 24];
const LEADER_GAPS = [26, 36, 48, 62, 80, 100];
// In twelfths of a half turn from the best direction.
const TURNS = [0, 2, -2, 4, -4, 6, -6];
const LEADER_TURNS = [1, -1, 3, -3, 5, -5, 7, -7, 9, -9, 11, -11];

const apart = ([x, y], [otherX, otherY]) => Math.hypot(x - otherX, y - otherY);
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const nearestIn = (box, [x, y]) => [clamp(x, box.left, box.right), clamp(y, box.top, box.bottom)];
const distanceTo = (box, point) => apart(nearestIn(box, point), point);
const overlap = (one, other) => one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
const boxAround = ([x, y], width, height) => ({ x, y, left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 });
const grown = (box, by) => boxAround([box.x, box.y], box.right - box.left + 2 * by, box.bottom - box.top + 2 * by);
const boxOf = ({ x, y, width, height }) => boxAround([x + width / 2, y + height / 2], width, height);
const inside = ({ tip, inwards }) => [tip[0] + INSET * inwards[0], tip[1] + INSET * inwards[1]];
const segmentsOf = (points) => points.slice(1).map((point, index) => [points[index], point]);

function isCrossed(box, [[x, y], [endX, endY]]) {
  if (Math.max(x, endX) < box.left || Math.min(x, endX) > box.right) return false;
  if (Math.max(y, endY) < box.top || Math.min(y, endY) > box.bottom) return false;
  const normalX = y - endY;
  const normalY = endX - x;
  const reach = (Math.abs(normalX) * (box.right - box.left) + Math.abs(normalY) * (box.bottom - box.top)) / 2;
  return Math.abs((box.x - x) * normalX + (box.y - y) * normalY) <= reach;
}

// Return the labels for the ordinates. Two stretches that meet with one value share a label.
function labelsFor(ordinates) {
  const labels = [];
  for (const ordinate of ordinates) {
    const same = labels.find(({ text, tip }) => text === ordinate.text && apart(tip, ordinate.tip) < 1);
    if (same) {
      same.points.push(inside(ordinate));
      same.inwards = [0, 0];
    } else {
      labels.push({ ...ordinate, points: [inside(ordinate)] });
    }
  }
  return labels;
}

// Yield the boxes where a label might go, the best first.
function* spots(label, gaps, turns) {
  const { tip, outwards, side, width, height } = label;
  const best = Math.atan2(outwards[1] + side[1], outwards[0] + side[0]);
  const from = [tip[0] + (INSET / 2) * side[0], tip[1] + (INSET / 2) * side[1]];
  for (const gap of gaps) {
    for (const turn of turns) {
      const x = Math.cos(best + (turn * Math.PI) / 12);
      const y = Math.sin(best + (turn * Math.PI) / 12);
      const centre = [from[0] + gap * x + (clamp(3 * x, -1, 1) * width) / 2, from[1] + gap * y + (clamp(3 * y, -1, 1) * height) / 2];
      yield boxAround(centre, width, height);
    }
  }
}

// Tell whether a box is on the label's side of the section and of the member, and nearer to its ordinate than to any other.
function isUnmistakable(box, { foot, tip, outwards, side, points, rivals }) {
  const liesTowards = ([x, y], from) => (box.x - from[0]) * x + (box.y - from[1]) * y >= 0;
  if (!liesTowards(side, tip) || !liesTowards(outwards, foot)) return false;
  const distance = Math.min(...points.map((point) => distanceTo(box, point)));
  return rivals.every((rival) => distanceTo(box, rival) >= distance + MARGIN);
}

// Return a function that fills `group` with labels. `drawing` is the SVG of the structure, which they keep clear of,
// and `nodes` are the points that it names.
export function labeller(drawing, group, nodes) {
  const view = grown(boxOf(drawing.viewBox.baseVal), 4);
  const structure = [...drawing.querySelectorAll("polyline")].flatMap((line) => segmentsOf(Array.from(line.points, ({ x, y }) => [x, y])));
  const isInView = (box) => box.left >= view.left && box.right <= view.right && box.top >= view.top && box.bottom <= view.bottom;

  // An ordinate has its `text`, `foot` and `tip`, and the unit vectors `outwards` from the member and `inwards` into its stretch.
  return (ordinates, outlines, handles) => {
    const labels = labelsFor(ordinates);
    for (const label of labels) label.element = shape("text", {}, label.text);
    group.replaceChildren(...labels.map(({ element }) => element));
    for (const label of labels) {
      label.width = label.element.getComputedTextLength() + 2;
      label.height = parseFloat(getComputedStyle(label.element).fontSize);
      label.rivals = labels.filter((other) => other !== label).flatMap(({ points }) => points);
      const isCrowded = label.rivals.some((rival) => apart(rival, label.tip) < CROWDED);
      // At a jump, a label over the next stretch would be read as that stretch's, however far apart the tips are.
      const sharesSection = labels.some((other) => other !== label && apart(other.foot, label.foot) < 1);
      label.side = isCrowded || sharesSection ? label.inwards : [0, 0];
    }
    const knobs = handles.map((point) => boxAround(point, 14, 14));
    const drawn = outlines.flatMap(segmentsOf);
    const lines = [...structure, ...drawn];
    const names = [...drawing.querySelectorAll("text")].map((element) => ({ element, box: boxOf(element.getBBox()) }));
    const struckOut = names.filter(({ box }) => drawn.some((line) => isCrossed(box, line)) || knobs.some((knob) => overlap(box, knob)));
    const texts = names.filter((name) => !struckOut.includes(name)).map(({ box }) => box);
    const leaders = [];
    const isOffTexts = (box) => !texts.some((other) => overlap(grown(box, 2), other));
    const isOffKnobs = (box) => !knobs.some((knob) => overlap(box, knob));
    const isOffLines = (box) => !lines.some((line) => isCrossed(box, line)) && !leaders.some((line) => isCrossed(box, line));
    const isFree = (box) => isInView(box) && isOffTexts(box) && isOffKnobs(box) && isOffLines(box);

    function write(label, box) {
      label.element.setAttribute("x", box.x);
      label.element.setAttribute("y", box.y);
      texts.push(box);
    }

    // Move a node's name out of the way of the diagram, if there is room by its node.
    function moveName({ element, box }) {
      const tip = nodes.reduce((nearest, node) => (distanceTo(box, node) < distanceTo(box, nearest) ? node : nearest));
      const name = { tip, outwards: [box.x - tip[0], box.y - tip[1]], side: [0, 0], width: box.right - box.left, height: box.bottom - box.top };
      const moved = [...spots(name, NAME_GAPS, LEADER_TURNS)].find(isFree) ?? box;
      element.setAttribute("transform", `translate(${moved.x - box.x} ${moved.y - box.y})`);
      texts.push(moved);
    }

    for (const { element } of names) element.removeAttribute("transform");
    struckOut.forEach(moveName);
    // Those that fit by their ordinates go first, so that a label with a leader takes no such place.
    const crowdedOut = [];
    for (const label of labels) {
      const box = [...spots(label, GAPS, TURNS)].find((spot) => isUnmistakable(spot, label) && isFree(spot));
      if (box) write(label, box);
      else crowdedOut.push(label);
    }
    for (const label of crowdedOut) {
      const boxes = [...spots(label, LEADER_GAPS, LEADER_TURNS)];
      const leaderTo = (box) => [label.points[0], nearestIn(box, label.points[0])];
      const hasClearLeader = (box) => !texts.some((other) => isCrossed(other, leaderTo(box)));
      const isOnItsSide = (box) => (box.x - label.tip[0]) * label.side[0] + (box.y - label.tip[1]) * label.side[1] >= 0;
      const box =
        boxes.find((spot) => isOnItsSide(spot) && isFree(spot) && hasClearLeader(spot)) ??
        boxes.find((spot) => isFree(spot) && hasClearLeader(spot)) ??
        boxes.find(isFree) ??
        boxes.find((spot) => isInView(spot) && isOffTexts(spot)) ??
        boxes.find(isOffTexts) ??
        boxes[0];
      const leader = leaderTo(box);
      write(label, box);
      leaders.push(leader);
      group.append(shape("polyline", { class: "leader", points: leader.join(" ") }), shape("circle", { class: "dot", cx: leader[0][0], cy: leader[0][1], r: 1.5 }));
    }
  };
}
