// Someone else saved first: their changes are shown, and the cataloguer settles any field that both changed.
import { h } from "../dom.js";
import { asLines, merge } from "../marc/merge.js";
import { isControl, lineOf, rowsOf } from "../marc/rows.js";
import { choices, dialog } from "../parts/dialog.js";
import { difference } from "../parts/findings.js";
import { submitting } from "../parts/states.js";
import { moment, t } from "../words.js";

function clashOf(clash, at) {
  const { tag } = clash.mine ?? clash.theirs;
  const text = (row) => (row ? h("code", lineOf(row)) : h("small", t("conflict.removed")));
  const option = (keep, label, shown) =>
    h(
      "label.choice",
      h("input", { type: "radio", name: `clash-${at}`, required: true, onchange: () => (clash.keep = keep) }),
      h("span", h("b", label), shown),
    );
  return h(
    "fieldset",
    h("legend", t("conflict.clash", { tag })),
    option("mine", t("conflict.mine"), text(clash.mine)),
    option("theirs", t("conflict.theirs"), text(clash.theirs)),
    clash.mine && clash.theirs && !isControl(tag) && option("both", t("conflict.both")),
  );
}

/** The merged rows, or nothing if the cataloguer put it off. */
export function resolveConflict(base, mine, current) {
  const { taken, clashes, result } = merge(base, mine, rowsOf(current.record));
  const form = (close) =>
    h(
      "form.stack",
      { onsubmit: submitting(() => close(result())) },
      h("p", t("conflict.lead", { name: current.updated_by, when: moment(current.updated_at) })),
      clashes.map(clashOf),
      taken.length > 0 && h("div", h("h3", t("conflict.taken")), taken.map(asLines).map(difference)),
      choices(close, h("button.primary", { type: "submit" }, t("conflict.save"))),
    );
  return dialog(t("conflict.title"), form, { kind: "wide" });
}
