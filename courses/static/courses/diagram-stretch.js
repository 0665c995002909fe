// Read one row of a diagram's table, and compute the line that its values describe.
// A share runs from 0 at the start to 1 at the end.

import { calculated } from "./arithmetic.js";
import { withOwnMark, withPoint } from "./numbers.js";

// The depth of a sketched curve, as a share of the scale, and the share of a stretch that a sketched end takes.
const SKETCH_DEPTH = 0.3;
const SKETCH_END = 0.17;
// For each option of the menu, the sign of the side to which it curves.
const BULGES = [0, 1, -1];

// Return the number or calculation typed in a field, or 0 if there is none.
export function valueIn(input) {
  const value = calculated(input.value);
  return Number.isFinite(value) ? value : 0;
}

export class Stretch {
  constructor({ member, feet, normals }, row) {
    Object.assign(this, { member, feet, normals });
    this.start = row.querySelector(".start");
    this.end = row.querySelector(".end");
    this.middle = row.querySelector(".middle input");
    this.menu = row.querySelector("select");
  }

  get bulge() {
    return BULGES[this.menu.selectedIndex];
  }

  set bulge(sign) {
    this.menu.selectedIndex = BULGES.indexOf(sign);
  }

  get hasMiddle() {
    return this.bulge !== 0 && /\d/.test(this.middle.value);
  }

  // Whether the line is curved, by a depth that the student has not given.
  get isSketch() {
    return this.bulge !== 0 && !this.hasMiddle;
  }

  // The side of the chord on which the given middle lies, or 0.
  get sideOfMiddle() {
    const offset = this.hasMiddle ? valueIn(this.middle) - this.chordAt(0.5) : 0;
    return Math.abs(offset) > 1e-9 * Math.abs(this.chordAt(0.5)) ? Math.sign(offset) : 0;
  }

  chordAt(share) {
    return valueIn(this.start) * (1 - share) + valueIn(this.end) * share;
  }

  // Return the middle ordinate.
  // A sketch that curves towards the member may or may not cross it, so its middle is put on the member.
  middleValue(scale) {
    const chord = this.chordAt(0.5);
    if (this.hasMiddle) return valueIn(this.middle);
    return chord * this.bulge < 0 ? 0 : chord + SKETCH_DEPTH * scale * this.bulge;
  }

  valueAt(share, scale) {
    return this.chordAt(share) + 4 * share * (1 - share) * (this.middleValue(scale) - this.chordAt(0.5));
  }

  // A sketch is drawn only where the student's own values say on which side of the member it lies.
  isDrawnAt(share, scale) {
    if (!this.isSketch || this.chordAt(share) * this.bulge > 0 || share === 0 || share === 1) return true;
    const ends = [valueIn(this.start), valueIn(this.end)];
    if (!ends.some(Boolean)) return true;
    const isNearEnd = Math.min(share, 1 - share) < SKETCH_END;
    return isNearEnd && this.valueAt(share, scale) * ends[Math.round(share)] > 0;
  }

  load(saved) {
    for (const name of ["start", "end", "middle"]) this[name].value = withOwnMark(saved?.[name] ?? "");
    this.menu.selectedIndex = Math.max([...this.menu.options].findIndex(({ value }) => value === saved?.shape), 0);
    if (this.middle.value) this.bulge = Math.sign(valueIn(this.middle) - this.chordAt(0.5)) || this.bulge;
  }

  toJSON() {
    const stored = { start: withPoint(this.start.value), end: withPoint(this.end.value), shape: this.menu.value };
    if (this.bulge && this.middle.value.trim()) stored.middle = withPoint(this.middle.value);
    return stored;
  }
}
