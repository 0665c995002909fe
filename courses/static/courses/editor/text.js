// Number the lines of the editor's text view, and mark the line of an error.

const source = document.getElementById("source");
const lines = document.getElementById("lines");

export function markLine(number) {
  const count = source.value.split("\n").length;
  source.rows = count + 2;
  source.ariaInvalid = Boolean(number);
  const faultyLine = Math.min(number, count);
  const labels = [];
  for (let line = 1; line <= count; line += 1) {
    const label = document.createElement("div");
    label.textContent = line;
    label.className = line === faultyLine ? "faulty" : "";
    labels.push(label);
  }
  lines.replaceChildren(...labels);
}

export function goToLine(number) {
  const sourceLines = source.value.split("\n");
  const start = sourceLines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  source.focus({ preventScroll: true });
  source.setSelectionRange(start, start + (sourceLines[number - 1]?.length ?? 0));
  lines.querySelector(".faulty")?.scrollIntoView({ block: "center" });
}
