// What can be done to the editor's rows, by key or by button. A cell is "tag", "ind1", "data", "value-0"…
import { isControl, newRow, placeFor, reshape } from "../marc/rows.js";
import { attempt, notify } from "../parts/states.js";
import { t } from "../words.js";

export function commandsFor(copy, focus) {
  const indexOf = (key) => copy.rows.findIndex((row) => row.key === key);
  const swap = (list, at, to) => ([list[at], list[to]] = [list[to], list[at]]);
  const hasSubfields = (key) => copy.row(key) && !isControl(copy.row(key).tag);

  return {
    addField(key) {
      const row = newRow({ unplaced: true });
      copy.edit(() => copy.rows.splice(indexOf(key) + 1 || copy.rows.length, 0, row));
      focus(row.key, "tag");
    },

    /** Once its tag is typed, a new field goes to its place and takes the first valid indicators. */
    settleTag(key, definition) {
      const row = copy.row(key);
      copy.edit(() => {
        reshape(row);
        if (!row.unplaced) return;
        row.unplaced = false;
        const at = indexOf(key);
        copy.rows.splice(at, 1);
        copy.rows.splice(copy.rows[at - 1].tag === row.tag ? at : placeFor(copy.rows, row.tag), 0, row);
        [row.ind1, row.ind2] = [0, 1].map((own) => definition?.indicators[own]?.values[0] ?? " ");
      });
      const open = definition?.indicators.findIndex(({ values }) => values.length > 1) ?? 0;
      focus(key, open < 0 || isControl(row.tag) ? undefined : `ind${open + 1}`);
    },

    removeField(key) {
      const at = indexOf(key);
      if (at < 1) return;
      copy.edit(() => copy.rows.splice(at, 1));
      focus((copy.rows[at] ?? copy.rows[at - 1]).key);
    },

    moveField(key, step) {
      const at = indexOf(key);
      if (at > 0 && at + step > 0 && copy.rows[at + step]) copy.edit(() => swap(copy.rows, at, at + step));
    },

    goToField(key, step) {
      const row = copy.rows[indexOf(key) + step];
      if (row) focus(row.key);
    },

    addSubfield(key) {
      if (!hasSubfields(key)) return;
      copy.edit(() => copy.row(key).subfields.push({ code: "", value: "" }));
      focus(key, `code-${copy.row(key).subfields.length - 1}`);
    },

    splitSubfield(key, at, before, code, after) {
      const { subfields } = copy.row(key);
      const kept = before.trim() ? [{ code: subfields[at].code, value: before.trimEnd() }] : [];
      copy.edit(() => subfields.splice(at, 1, ...kept, { code, value: after.trimStart() }));
      focus(key, `value-${at + kept.length}`, 0);
    },

    removeSubfield(key, at) {
      const { subfields } = copy.row(key);
      if (subfields.length === 1) return this.removeField(key);
      copy.edit(() => subfields.splice(at, 1));
      focus(key, `value-${Math.max(at - 1, 0)}`);
    },

    moveSubfield(key, at, step) {
      if (!hasSubfields(key) || at === undefined || !copy.row(key).subfields[at + step]) return;
      copy.edit(() => swap(copy.row(key).subfields, at, at + step));
      focus(key, `value-${at + step}`);
    },

    nextConcern(step = 1) {
      const { rows } = copy;
      const from = Math.max(indexOf(copy.selected), 0);
      const round = rows.map((_, distance) => rows.at((from + step * (distance + 1)) % rows.length));
      const next = round.find((row) => copy.concern(row));
      if (next) focus(next.key);
      else notify(t("editor.nothingLeft"));
    },

    confirm(key) {
      copy.edit(() => (copy.row(key).reviewed = true));
      focus(key);
    },

    fix: (key, finding) =>
      attempt(async () => {
        await copy.fix(finding);
        await copy.check();
        focus(key);
      }),

    /** Takes the field's first fix, or else says that a doubtful field is right. */
    settle(key) {
      const row = copy.row(key);
      const finding = row && copy.findings(row).find(({ fixable }) => fixable);
      if (finding) this.fix(key, finding);
      else if (row && copy.isDoubtful(row)) this.confirm(key);
    },
  };
}
