// Choose a primary system on the figure. The hidden field holds the redundants, or the restraints that are added at
// the nodes, as a problem file would.

import { printed, withOwnMark } from "./numbers.js";
import { fieldOf, overlay, parsed, pointerAt, shape } from "./overlay.js";
import { previewer } from "./previews.js";

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
const element = (name, properties) => Object.assign(document.createElement(name), properties);

export function primaryPad(pad) {
  const { supports = [], members = [], nodes = [] } = JSON.parse(pad.dataset.pad);
  const letter = nodes.length ? "Z" : "X";
  const nameOf = (index) => letter + String(index + 1).replace(/\d/g, (digit) => SUBSCRIPTS[digit]);
  const field = fieldOf(pad);
  const layer = overlay(pad);
  const list = pad.querySelector(".chosen");
  const refreshPreview = previewer(field);
  const memberOf = (redundant) => members.find(({ member }) => member === redundant.member);
  const supportOf = (redundant) => supports.find(({ support, along }) => support === redundant.support && along === redundant.along);
  const nodeOf = (restraint) => nodes.find(({ node }) => node === restraint.node);
  const toolName = (value) => pad.querySelector(`.tools [value="${CSS.escape(value ?? "")}"]`)?.parentElement.textContent.trim();
  const tool = () => pad.querySelector(".tools :checked").value;
  const chosen = parsed(field.value, []).filter((redundant) => redundant && (memberOf(redundant) || supportOf(redundant) || nodeOf(redundant)));
  const marks = shape("g", { "aria-hidden": "true" });
  const buttons = [];

  const indexOf = (wanted) => chosen.findIndex((redundant) => Object.keys(wanted).every((key) => redundant[key] === wanted[key]));

  function toggle(wanted) {
    if (pad.disabled) return;
    const index = indexOf(wanted);
    if (index < 0) chosen.push(wanted);
    else chosen.splice(index, 1);
    showList();
    changed();
  }

  function changed() {
    field.value = JSON.stringify(chosen);
    showMarks();
    refreshPreview();
    // Values that were marked under the old system would each use an attempt under the new one. The history keeps them.
    for (const answer of field.form.querySelectorAll(".answer input")) {
      const marked = answer.closest("li").querySelector("[data-live] .verdict:not(.stale, .unreadable, .unsent)");
      if (!marked || !answer.name.startsWith(field.name.replace(/[^.]+$/, ""))) continue;
      answer.value = "";
      marked.remove();
    }
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function addButton(label, [x, y], wanted, ...face) {
    const button = shape("g", { role: "button", tabindex: 0, "aria-label": label, transform: `translate(${x} ${y})` }, ...face);
    button.addEventListener("click", () => toggle(wanted()));
    button.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle(wanted());
    });
    buttons.push([button, wanted]);
    layer.append(button);
  }

  function showMarks() {
    for (const [button, wanted] of buttons) button.setAttribute("aria-pressed", indexOf(wanted()) >= 0);
    const names = new Map();
    chosen.forEach((redundant, index) => {
      const member = memberOf(redundant);
      const spot = nodeOf(redundant) ?? member?.spots.find(({ at }) => at === redundant.at);
      const point = spot?.point ?? member?.line[Math.round((redundant.at / member.length) * (member.line.length - 1))];
      if (point) names.set(point, [...(names.get(point) ?? []), nameOf(index)]);
    });
    marks.replaceChildren(
      ...[...names].flatMap(([[x, y], labels]) => [shape("circle", { cx: x, cy: y, r: 5, class: "cut" }), shape("text", { x: x + 9, y: y - 11, class: "name" }, labels.join(" "))]),
    );
  }

  function describe(choice) {
    if (memberOf(choice)) return `${toolName(choice.force)}, ${choice.member},`;
    if (nodeOf(choice)) return `${toolName(choice.along)}, ${choice.node}`;
    return supportOf(choice).name;
  }

  function showList() {
    list.replaceChildren(
      ...chosen.map((redundant, index) => {
        const item = element("li");
        const member = memberOf(redundant);
        item.append(element("span", { textContent: `${nameOf(index)}: ${describe(redundant)}` }));
        if (member) {
          const value = typeof redundant.at === "number" ? printed(redundant.at, 6) : withOwnMark(redundant.at);
          const at = element("input", { value, ariaLabel: `${nameOf(index)}, ${member.from}` });
          at.addEventListener("input", () => {
            redundant.at = at.value.replace(",", ".");
            changed();
          });
          item.append(at, element("span", { textContent: member.from }));
        }
        const remove = element("button", { type: "button", className: "link", textContent: pad.dataset.remove, ariaLabel: `${pad.dataset.remove} ${nameOf(index)}` });
        remove.addEventListener("click", () => {
          toggle(redundant);
          (list.querySelector("button") ?? pad.querySelector(".tools :checked")).focus();
        });
        item.append(remove);
        return item;
      }),
    );
  }

  for (const { member, line, length } of members) {
    const track = shape("polyline", { points: line.join(" "), class: "track" });
    track.addEventListener("click", (event) => {
      const [x, y] = pointerAt(layer, event);
      const distances = line.map(([lineX, lineY]) => Math.hypot(lineX - x, lineY - y));
      const at = (length * distances.indexOf(Math.min(...distances))) / (line.length - 1);
      // A round distance, which is what a hand calculation wants.
      const step = 10 ** Math.floor(Math.log10(length / 2)) / 4;
      toggle({ member, at: Math.min(Number((Math.round(at / step) * step).toPrecision(12)), length), force: tool() });
    });
    layer.append(track);
  }
  for (const { support, along, point, sign, label } of supports) {
    const face = [shape("rect", { x: -13, y: -13, width: 26, height: 26, rx: 4 }), shape("text", { y: 6 }, sign)];
    addButton(label, point, () => ({ support, along }), ...face);
  }
  for (const { member, spots } of members) {
    for (const { at, point, label } of spots) {
      addButton(label, point, () => ({ member, at, force: tool() }), shape("circle", { r: 13, class: "reach" }), shape("circle", { r: 6.5 }));
    }
  }
  for (const { node, point, label } of nodes) {
    addButton(label, point, () => ({ node, along: tool() }), shape("circle", { r: 22, class: "reach" }), shape("circle", { r: 9, class: "ring" }));
  }
  layer.append(marks);
  pad.querySelector(".tools").addEventListener("change", showMarks);
  showList();
  showMarks();
}
