// Elements are only ever built here, and strings only ever become text nodes.

/** h("button.primary", {onclick}, "Save"). The attributes may be left out. */
export function h(name, ...rest) {
  const [tag, ...classes] = name.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  const { value, ...attributes } = rest[0]?.constructor === Object ? rest.shift() : {};
  if (tag === "button") element.type = "button";
  for (const [key, given] of Object.entries(attributes)) {
    if (given === null || given === undefined) continue;
    if (key.startsWith("on")) element.addEventListener(key.slice(2), given);
    else if (typeof given === "boolean" && !key.startsWith("aria-")) element.toggleAttribute(key, given);
    else element.setAttribute(key, given);
  }
  if (rest.length) fill(element, rest);
  if (value !== undefined) element.value = value;
  return element;
}

/** Replaces the children. Anything falsy is left out, so `condition && child` works. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

let serial = 0;
export const newId = () => `e${++serial}`;

export const labelled = (text, control, hint) =>
  h("label.labelled", h("span", text), control, hint && h("small", hint));

/** From [value, text] pairs. */
export const select = (options, attributes = {}) =>
  h(
    "select",
    attributes,
    options.map(([value, text]) => h("option", { value }, text)),
  );

export function debounced(action, milliseconds) {
  let timer;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
  later.cancel = () => clearTimeout(timer);
  return later;
}

export const isTyping = (event) => Boolean(event.target.closest?.("input, textarea, select"));

/** The browser's storage, which may be full or forbidden. */
export const stored = {
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(`fitxa.${key}`));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      if (value === null) localStorage.removeItem(`fitxa.${key}`);
      else localStorage.setItem(`fitxa.${key}`, JSON.stringify(value));
    } catch {
      // The page still warns before it is closed with unsaved work.
    }
  },
};
