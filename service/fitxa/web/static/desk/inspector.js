// The live ISBD card, and where the selected field came from and which rule it follows.
import { fill, h } from "../dom.js";
import { hasTag, isAuthority } from "../marc/rows.js";
import { quotations } from "../parts/findings.js";
import { keycaps } from "../parts/help.js";
import { ruleCards } from "../parts/sources.js";
import { problemBox, waiting } from "../parts/states.js";
import { named, t } from "../words.js";

export function inspectorFor(copy, tables) {
  const card = h("div.index-card.isbd", { role: "group", tabindex: 0, "aria-label": t("inspector.card") });
  const about = h("div.about");
  let drawn = null;

  function drawCard() {
    const paragraphs = copy.review?.isbd.split("\n").filter((line) => line.trim()) ?? [];
    const hasHeading = copy.rows.some(({ tag }) => tag.startsWith("1"));
    const paragraph = (line, at) =>
      h(hasHeading && !at ? "p.entry-heading" : "p.area", line.trim().replaceAll(" -- ", " — "));
    fill(card, h("p.eyebrow", t("inspector.card")), paragraphs.map(paragraph));
  }

  function drawField() {
    const row = copy.row(copy.selected);
    const { origin, rule, evidence = [] } = copy.provenance(row) ?? {};
    const state = JSON.stringify([row && hasTag(row) && row.tag, origin, rule, evidence]);
    if (state === drawn) return;
    drawn = state;
    if (!row || !hasTag(row))
      return fill(about, h("p.muted", t("inspector.none")), h("p.muted", keycaps("F8"), " ", t("help.next")));
    const cards = h("div", waiting(t("state.loading")));
    fill(
      about,
      h("h2", h("code", row.tag), " ", tables[row.tag]?.label),
      origin && h("p.muted", named("origin", origin)),
      quotations(evidence),
      cards,
    );
    const citation =
      rule || copy.findings(row).find((finding) => finding.citation)?.citation || `marc21:${row.tag}`;
    const manual = isAuthority(copy.leader) ? "authorities" : copy.draft.material;
    ruleCards(citation, row.tag, { manual })
      .catch(problemBox)
      .then((content) => fill(cards, content));
  }

  copy.on("review", drawCard);
  copy.on("review select", drawField);
  drawCard();
  drawField();
  return { element: h("div.inspector", card, about) };
}
