// Write numbers with the decimal mark of the page's language.

const MARK = (1.5).toLocaleString(document.documentElement.lang)[1];

// Round a number to significant figures, and print it with the decimal mark of the page's language.
export const printed = (value, figures) => String(Number(value.toPrecision(figures))).replace(".", MARK);

// What is stored has a point, so that 1,250 is still read after a change to English.
export const withPoint = (text) => (MARK === "," ? text.replace(/^([^.,]*\d),(\d[^.,]*)$/, "$1.$2") : text);
export const withOwnMark = (text) => String(text).replace(/^([^.,]*\d)\.(\d[^.,]*)$/, `$1${MARK}$2`);
