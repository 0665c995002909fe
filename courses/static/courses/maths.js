// Typeset the mathematics of a page with KaTeX.

export function typeset(root) {
  for (const element of root.querySelectorAll(".math:not(:has(.katex))")) {
    katex.render(element.textContent, element, { displayMode: element.tagName === "DIV", throwOnError: false, maxSize: 10 });
    // KaTeX sizes a few signs, such as the arrow of \vec, by an attribute that the Content-Security-Policy voids.
    for (const sign of element.querySelectorAll("[style]")) sign.style.cssText = sign.getAttribute("style");
  }
}

typeset(document);
