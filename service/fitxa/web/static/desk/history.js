import { get } from "../api.js";
import { h } from "../dom.js";
import { asLines, changes } from "../marc/merge.js";
import { rowsOf } from "../marc/rows.js";
import { difference } from "../parts/findings.js";
import { notify, showing } from "../parts/states.js";
import { moment, named, t } from "../words.js";

export function historyFor(copy) {
  const element = h("div");

  function restore({ record, version }) {
    copy.edit(() => (copy.rows = rowsOf(record)));
    notify(t("history.restored", { n: version }));
  }

  const entry = (own, at, versions) =>
    h(
      "li",
      h(
        "div.head",
        h(
          "div",
          h("b", named("history", own.action)),
          h("p.muted", `${t("history.version", { n: own.version })} · ${own.by} · ${moment(own.at)}`),
        ),
        at > 0 && h("button.small", { onclick: () => restore(own) }, t("history.restore")),
      ),
      versions[at + 1] &&
        changes(rowsOf(versions[at + 1].record), rowsOf(own.record))
          .map(asLines)
          .map(difference),
    );

  const load = () =>
    showing(element, t("state.loading"), async () =>
      h("ol.history", (await get(`/v1/drafts/${copy.draft.id}/history`)).map(entry)),
    );
  copy.on("saved", () => element.offsetParent && load());
  return { element, opened: load };
}
