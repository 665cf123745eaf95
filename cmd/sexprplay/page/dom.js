// Small helpers for the document. Text goes in as text, and never as HTML.

export const $ = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// standFor has an element stand for a range of the source, if there is one.
export function standFor(range, made) {
  if (range) made.dataset.at = range;
  return made;
}

// rangeOf returns the range that an element, or one around it, stands for.
export const rangeOf = (target) => target?.closest("[data-at]")?.dataset.at.split(",").map(Number);

// prose returns the parts of a message, with what is in backquotes as code.
export const prose = (message) => message.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element("code", {}, part) : part));

// reveal scrolls a pane to an element in it. scrollIntoView would move the page too.
export function reveal(pane, target) {
  const outer = pane.getBoundingClientRect();
  const inner = target.getClientRects()[0];
  if (!inner) return;
  const distance = (start, size, paneStart, paneSize) =>
    start >= paneStart && start + Math.min(size, paneSize / 2) <= paneStart + paneSize ? 0 : start - paneStart - paneSize / 2;
  pane.scrollBy(distance(inner.left, inner.width, outer.left, pane.clientWidth), distance(inner.top, inner.height, outer.top, pane.clientHeight));
}
