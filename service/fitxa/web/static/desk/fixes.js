// What was changed for the cataloguer, by the drafter or on request, each with its way back.
import { Problem, post } from "../api.js";
import { fill, h } from "../dom.js";
import { rowsOf, showBlanks } from "../marc/rows.js";
import { difference, findingNote, note } from "../parts/findings.js";
import { attempt } from "../parts/states.js";
import { t } from "../words.js";

export function fixesFor(copy, editor) {
  const list = h("div.notes");
  const summary = h("summary");
  const element = h("details.annex.fixes", summary, list);
  const rowReading = (line) => copy.rows.find((row) => copy.provenance(row)?.text === line);
  let drawn = null;
  let taken = 0;

  const undoButton = (action) =>
    h(
      "button.small",
      { onclick: () => attempt(action).then(() => editor.focus(copy.selected)) },
      t("action.undo"),
    );

  /** Only the server reads MARC lines, so it is asked to read the earlier one. */
  async function unmend({ before, after }) {
    const [read] = await post("/v1/checks", { text: `LDR ${showBlanks(copy.leader)}\n${before}` });
    const [row, earlier] = [rowReading(after), read.record && rowsOf(read.record)[1]];
    if (!row || !earlier) throw new Problem({ code: "stale" });
    copy.edit(() => Object.assign(row, earlier, { key: row.key }));
  }

  function draw() {
    const mended = copy.draft.findings.filter(({ fixed }) => fixed);
    const canUndo = mended.map(({ before, after }) => Boolean(before && after && rowReading(after)));
    const state = JSON.stringify([mended, canUndo, copy.taken]);
    if (state === drawn) return;
    drawn = state;
    const n = mended.length + copy.taken.length;
    element.hidden = !n;
    element.open ||= copy.taken.length > taken;
    taken = copy.taken.length;
    summary.textContent = t("fix.made", { n });
    fill(
      list,
      copy.taken.toReversed().map((entry) =>
        note(
          "fixed",
          entry.message,
          undoButton(() => copy.giveBack(entry)),
          entry.lines.map(difference),
        ),
      ),
      mended.map((finding, at) =>
        findingNote(finding, { action: canUndo[at] && undoButton(() => unmend(finding)) }),
      ),
    );
  }

  copy.on("rows review", draw);
  draw();
  return element;
}

/** The drafter's own notices, which checking the record again does not repeat. */
export function noticesOf(copy) {
  const repeated = new Set(copy.review?.findings.map(({ rule }) => rule));
  const notices = copy.draft.findings.filter(({ rule, fixed }) => !fixed && !repeated.has(rule));
  return (
    notices.length > 0 &&
    h(
      "div.notes",
      notices.map((finding) => findingNote(finding)),
    )
  );
}
