import { h } from "../dom.js";

/** A view with a title and a line under it that says what it is for. */
export const page = (title, lead, ...content) => ({
  element: h("div.page", h("div", h("h1", title), h("p.lead", lead)), content),
});
