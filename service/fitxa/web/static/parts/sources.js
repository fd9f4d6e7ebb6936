// Rule cards, and the citations that open them.
import { h } from "../dom.js";
import { cardsFor } from "../marc/tables.js";
import { named, t } from "../words.js";
import { dialog } from "./dialog.js";
import { showing } from "./states.js";

const MOST_CARDS = 12;

export function citationText(citation) {
  const [manual, ...section] = citation.split(":");
  return `${named("manual", manual)} ${section.join(":")}`.trim();
}

function passageOf({ passage, focus }, open) {
  // The server counts characters, not UTF-16 units.
  const letters = [...passage];
  const part = (from, to) => letters.slice(from, to).join("");
  const text = focus ? [part(0, focus[0]), h("mark", part(...focus)), part(focus[1])] : passage;
  return h("details", { open }, h("summary", t("rule.passage")), h("blockquote", text));
}

export const ruleCard = (source, open = false) =>
  h(
    "div.rule",
    h("p.reference", citationText(source.citation), source.subheading && ` · ${source.subheading}`),
    source.summary && h("p.summary", source.summary),
    source.differs?.length > 0 &&
      h(
        "p.muted",
        t("rule.differs"),
        source.differs.map((other) => [" ", citationButton(other)]),
      ),
    source.passage ? passageOf(source, open) : open && h("p.muted", t("rule.noPassage")),
  );

/** A citation of the format itself opens every manual's cards on the tag: those of `manual` go first. */
export async function ruleCards(citation, tag, { open = false, manual } = {}) {
  const rank = (source) => [manual, "rc", source.manual].indexOf(source.manual);
  const sources = (await cardsFor(citation, tag)).toSorted((one, other) => rank(one) - rank(other));
  if (!sources.length) return h("p.muted", t("rule.none", { citation: citationText(citation) }));
  const [first, ...others] = sources.slice(0, MOST_CARDS).map((source) => ruleCard(source, open));
  return [
    first,
    others.length > 0 && h("details", h("summary", t("rule.more", { n: others.length })), others),
  ];
}

function opener(citation, content) {
  const open = () => {
    const place = h("div");
    dialog(t("rule.title"), () => place, { kind: "wide" });
    showing(place, t("state.loading"), content);
  };
  return h("button.citation", { onclick: open }, citationText(citation));
}

export const citationButton = (citation, tag) =>
  opener(citation, () => ruleCards(citation, tag, { open: true }));
export const sourceButton = (source) => opener(source.citation, () => ruleCard(source, true));
