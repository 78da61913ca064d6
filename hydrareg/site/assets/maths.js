// Typesets the formulas of a page. One that KaTeX cannot set stays as the text its author wrote.
"use strict";

function typeset(element, tex) {
  const fallback = element.textContent;
  const style = element.closest(".equation") ? "\\displaystyle " : "";
  try {
    katex.render(style + tex, element, { strict: false, trust: false, maxSize: 10, maxExpand: 2000 });
  } catch (error) {
    element.textContent = fallback;
    element.classList.add("tex-error");
    element.title = error.message;
  }
}

document.querySelectorAll(".tex").forEach((element) => typeset(element, element.dataset.tex));
