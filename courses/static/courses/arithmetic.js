// Work out a typed ordinate, so that the pad can draw it. The server reads the text again, and only that counts.

const TOKEN = /\d*\.?\d+(?:e[-+]?\d+)?|sqrt|sin|cos|tan|pi|deg|[-+*/^()]|./g;
const SIGNS = [
  [/[−–—]/g, "-"],
  [/\*\*/g, "^"],
  [/[·⋅×]|(?<=\d)[xх](?=\d)/g, "*"],
  [/÷/g, "/"],
  [/,/g, "."],
  [/\.{2,}|…|\.(?!\d)/g, ""],
  [/√/g, "sqrt"],
  [/π/g, "pi"],
  [/°/g, "deg"],
  [/tg/g, "tan"],
  [/²/g, "^2"],
  [/³/g, "^3"],
  [/^.*[=≈~]/, ""],
];
const CONSTANTS = { pi: Math.PI, deg: Math.PI / 180 };
const FUNCTIONS = { sqrt: Math.sqrt, sin: Math.sin, cos: Math.cos, tan: Math.tan };

// Return the value of the calculation that a text starts with, or NaN if there is none.
export function calculated(text) {
  const source = SIGNS.reduce((result, [sign, plain]) => result.replace(sign, plain), text.toLowerCase().replace(/\s/g, ""));
  const tokens = source.match(TOKEN) ?? [];
  const take = (token) => tokens[0] === token && tokens.shift();

  function sum() {
    let value = product();
    while (tokens[0] === "+" || tokens[0] === "-") value += product();
    return value;
  }

  function product() {
    let value = sideBySide();
    while (tokens[0] === "*" || tokens[0] === "/") value *= tokens.shift() === "*" ? sideBySide() : 1 / sideBySide();
    return value;
  }

  function sideBySide() {
    let value = power();
    while (tokens[0] === "(" || tokens[0] in CONSTANTS || tokens[0] in FUNCTIONS) value *= power();
    return value;
  }

  function power() {
    if (take("-")) return -power();
    take("+");
    const base = atom();
    return take("^") ? base ** power() : base;
  }

  function atom() {
    const token = tokens.shift();
    if (token in CONSTANTS) return CONSTANTS[token];
    if (token in FUNCTIONS) return FUNCTIONS[token](atom() * (take("deg") ? CONSTANTS.deg : 1));
    if (token !== "(") return Number(token);
    const value = sum();
    take(")");
    return value;
  }

  return sum();
}
