import { get } from "../api.js";
import { h } from "../dom.js";
import { rowsOf } from "../marc/rows.js";
import { difference } from "../parts/findings.js";
import { notify, showing } from "../parts/states.js";
import { moment, named, t } from "../words.js";

/** Lines of one tag are shown as one edit. */
function edits({ removed, added }) {
  const left = [...added];
  const paired = removed.map((before) => {
    const at = left.findIndex((line) => line.slice(0, 3) === before.slice(0, 3));
    return { before, after: at < 0 ? null : left.splice(at, 1)[0] };
  });
  return [...paired, ...left.map((after) => ({ after }))];
}

export function historyFor(copy) {
  const element = h("div");

  function restore({ record, version }) {
    copy.edit(() => (copy.rows = rowsOf(record)));
    notify(t("history.restored", { n: version }));
  }

  const entry = (own, at) =>
    h(
      "li",
      h(
        "div.head",
        h("div", h("b", named("history", own.action)), h("p.muted", `${t("history.version", { n: own.version })} · ${own.by} · ${moment(own.at)}`)),
        at > 0 && h("button.small", { onclick: () => restore(own) }, t("history.restore")),
      ),
      own.version > 1 && edits(own).map(difference),
    );

  const load = () =>
    showing(element, t("state.loading"), async () => h("ol.history", (await get(`/v1/drafts/${copy.draft.id}/history`)).map(entry)));
  copy.on("saved", () => element.offsetParent && load());
  return { element, opened: load };
}
