import { h } from "../dom.js";

const SVG = "http://www.w3.org/2000/svg";
// Strokes on a 24 by 24 grid.
const PATHS = {
  plus: "M12 5v14M5 12h14",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  close: "M6 6l12 12M18 6L6 18",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  subfield:
    "M12 3v18M16.5 7.5C16 6 14.5 5.5 12 5.5S7.5 6.5 7.5 8.5c0 4.5 9 2 9 6.5 0 2.5-2 3.5-4.5 3.5S8 17.5 7.5 16",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3",
  check: "M5 13l4.5 4.5L19 7",
  camera: "M3 8h4l2-3h6l2 3h4v11H3zM12 9.5a3.5 3.5 0 100 7 3.5 3.5 0 000-7",
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
  download: "M12 4v12M7 11l5 5 5-5M4 17v3h16v-3",
  folder: "M3 6h6l2 2h10v11H3z",
  file: "M6 3h8l4 4v14H6zM14 3v4h4M9 12h6M9 16h6",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  keys: "M3 6h18v12H3zM7 10h.01M11 10h.01M15 10h2M8 14h8",
  card: "M3 5h18v14H3zM3 9h18M7 13h10M7 16h6",
  stack: "M3 10h18v10H3zM5 7h14M7 4h10M10 14h4",
  book: "M12 6C10 4.5 7 4 3 4.5V19c4-.5 7 0 9 1.5 2-1.5 5-2 9-1.5V4.5C17 4 14 4.5 12 6v14",
  shelf: "M4 4h4v16H4zM8 7h4v13H8zM14 7l3.5-1L21 19l-3.5 1z",
  out: "M10 4H4v16h6M9 12h12M17 8l4 4-4 4",
};

export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS(SVG, tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("icon");
  path.setAttribute("d", PATHS[name]);
  svg.append(path);
  return svg;
}

export const iconButton = (name, label, attributes) =>
  h("button.quiet.square", { "aria-label": label, title: label, ...attributes }, icon(name));
