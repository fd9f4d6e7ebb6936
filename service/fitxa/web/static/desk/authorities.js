// Provisional authority records that the drafter made for headings which the catalogue lacks.
import { h } from "../dom.js";
import { linesOf } from "../marc/rows.js";
import { exportDialog } from "../parts/exporting.js";
import { t } from "../words.js";

export function authoritiesOf({ authorities: records }) {
  if (!records.length) return null;
  const title = t("desk.authorities", { n: records.length });
  return h(
    "details.annex",
    h("summary", title),
    records.map((record) => h("pre", linesOf(record))),
    h("p.centred", h("button.small", { onclick: () => exportDialog(title, { records }) }, t("export.title"))),
  );
}
