// The item beside its record, with the selected field's evidence lit.
import { fill, h } from "../dom.js";
import { dialog } from "../parts/dialog.js";
import { named, t } from "../words.js";

function boxOf([left, top, right, bottom]) {
  const box = h("span.evidence");
  const share = (value) => `${value * 100}%`;
  Object.assign(box.style, {
    left: share(left),
    top: share(top),
    width: share(right - left),
    height: share(bottom - top),
  });
  return box;
}

/** Lines of large type overlap; one box around them reads better than several. */
function joined(boxes) {
  const groups = [];
  for (const box of boxes.toSorted((one, other) => one[1] - other[1])) {
    const near = groups.find(
      ([left, , right, bottom]) => box[1] <= bottom + 0.004 && box[0] < right && box[2] > left,
    );
    if (near)
      near.splice(
        0,
        4,
        Math.min(near[0], box[0]),
        near[1],
        Math.max(near[2], box[2]),
        Math.max(near[3], box[3]),
      );
    else groups.push([...box]);
  }
  return groups;
}

/** Null for a record that came with no item. */
export function scansFor(copy) {
  const { images, text } = copy.draft;
  if (!images.length && !text.length) return null;
  const evidence = () => copy.provenance(copy.row(copy.selected))?.evidence ?? [];
  const boxesOn = (image) =>
    joined(
      evidence()
        .filter(({ source, box }) => box && source === image.source)
        .map(({ box }) => box),
    );
  const nameOf = (image) =>
    named("surface", text.find(({ source }) => source === image.source)?.surface, image.source);
  const scan = (image) =>
    h("span.scan", h("img", { src: image.url, alt: nameOf(image) }), boxesOn(image).map(boxOf));
  let shown = images[0];

  const enlarge = () => dialog(nameOf(shown), () => scan(shown), { kind: "enlarged" });
  const stage = h("button.stage", { onclick: enlarge, title: t("scans.enlarge") });
  const thumbnails = images.map((image) =>
    h(
      "button",
      { onclick: () => show(image) },
      h("img", { src: image.url, alt: "" }),
      h("span", nameOf(image)),
    ),
  );
  const lines = text.map((line) => h("li", line.text));
  const reading = text.map(({ surface }, at) => [
    surface !== text[at - 1]?.surface && h("li.caption", named("surface", surface)),
    lines[at],
  ]);

  function show(image) {
    // The picture itself stays put while only its boxes change.
    if (image === shown && stage.firstChild)
      fill(stage.firstChild, stage.querySelector("img"), boxesOn(image).map(boxOf));
    else fill(stage, scan(image));
    shown = image;
    thumbnails.forEach((button, at) => {
      button.setAttribute("aria-pressed", images[at] === image);
      button.classList.toggle("lit", boxesOn(images[at]).length > 0);
    });
  }

  let lit = null;
  function light() {
    const now = JSON.stringify(evidence());
    if (now === lit) return;
    lit = now;
    if (shown) show(boxesOn(shown).length ? shown : (images.find((image) => boxesOn(image).length) ?? shown));
    lines.forEach((line, at) => {
      line.classList.toggle(
        "lit",
        evidence().some((own) => own.surface === text[at].surface && text[at].text.includes(own.text)),
      );
    });
  }

  copy.on("select review", light);
  light();
  const list = h("ul.reading", reading);
  return h(
    "section.scans",
    { "aria-label": t("scans.title"), tabindex: images.length ? null : 0 },
    images.length
      ? [
          stage,
          images.length > 1 && h("div.thumbnails", thumbnails),
          text.length > 0 && h("details", h("summary", t("scans.text")), list),
        ]
      : [h("h2.eyebrow", t("scans.title")), list],
  );
}
