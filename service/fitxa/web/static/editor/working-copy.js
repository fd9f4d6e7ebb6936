// The record being edited: its rows, undo, and what the server last said of it.
// Events: "rows" (redraw them), "change" (any edit), "review" (new findings), "select".
import { Problem, post } from "../api.js";
import { debounced } from "../dom.js";
import { asLines, changes, merge } from "../marc/merge.js";
import { finished, isUnfinished, recordOf, rowsOf } from "../marc/rows.js";

const UNDO_STEPS = 300;

export class WorkingCopy extends EventTarget {
  past = [];
  future = [];
  /** Fixes and proposals taken here, each of which can be undone alone. */
  taken = [];
  selected = null;
  review = null;
  problem = null;
  #notes = new Map();
  #edits = 0;
  #typing = null;

  constructor(draft, rows) {
    super();
    this.draft = draft;
    this.rows = rows;
    this.checkSoon = debounced(() => this.check(), 250);
  }

  on(types, listener) {
    for (const type of types.split(" ")) this.addEventListener(type, listener);
  }

  tell(type) {
    this.dispatchEvent(new Event(type));
  }

  get record() {
    return recordOf(this.rows);
  }

  get leader() {
    return this.rows[0].data;
  }

  row(key) {
    return this.rows.find((row) => row.key === key);
  }

  select(key) {
    if (key === this.selected) return;
    this.selected = key;
    this.tell("select");
  }

  /** Typing in one `cell` is one step of undo, and leaves the rows on screen as they are. */
  edit(action, cell = null) {
    if (!cell || cell !== this.#typing) this.past = [...this.past.slice(-UNDO_STEPS), this.#snapshot()];
    this.#typing = cell;
    this.future = [];
    action();
    this.#changed(!cell);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  #snapshot() {
    return { rows: structuredClone(this.rows), taken: this.taken };
  }

  #travel(from, to) {
    if (!from.length) return;
    to.push(this.#snapshot());
    Object.assign(this, from.pop());
    this.#typing = null;
    this.#changed(true);
  }

  #changed(redraw) {
    this.#edits += 1;
    if (redraw) this.tell("rows");
    this.tell("change");
    this.checkSoon();
  }

  /** Makes the change from one record to another here, keeping whatever was typed since. */
  #carry(from, to, taken) {
    const merged = merge(rowsOf(from), this.rows, rowsOf(to));
    if (merged.clashes.length) throw new Problem({ code: "stale" });
    this.edit(() => Object.assign(this, { rows: merged.result(), taken }));
  }

  take(message, from, to) {
    const lines = changes(rowsOf(from), rowsOf(to)).map(asLines);
    this.#carry(from, to, [...this.taken, { message, from, to, lines }]);
  }

  giveBack(entry) {
    this.#carry(
      entry.to,
      entry.from,
      this.taken.filter((other) => other !== entry),
    );
  }

  async fix({ rule, place, after, message }) {
    const record = this.record;
    const reply = await post("/v1/reviews", { record, draft: this.draft.id, fix: { rule, place, after } });
    this.take(message, record, reply.record);
  }

  async fixAll(message) {
    const record = this.record;
    this.take(
      message,
      record,
      (await post("/v1/reviews", { record, draft: this.draft.id, fix: "all" })).record,
    );
  }

  async check() {
    this.checkSoon.cancel();
    const edits = this.#edits;
    const sent = finished(this.rows).map(({ key, tag }) => ({ key, tag }));
    const reply = await post("/v1/reviews", { record: this.record, draft: this.draft.id }).catch(
      (error) => error,
    );
    if (edits !== this.#edits) return;
    this.problem = reply instanceof Error ? reply : null;
    if (!this.problem) this.#note(reply, sent);
    this.tell("review");
  }

  #note(review, [leader, ...sent]) {
    // The server may have put the fields in another order, but not those of one tag.
    const keys = review.fields.map(({ tag }) => {
      const at = sent.findIndex((row) => row.tag === tag);
      return at < 0 ? undefined : sent.splice(at, 1)[0].key;
    });
    this.review = review;
    this.#notes = new Map([
      [leader.key, { findings: [] }],
      [undefined, { findings: [] }],
    ]);
    keys.forEach((key, at) => key && this.#notes.set(key, { provenance: review.fields[at], findings: [] }));
    for (const finding of review.findings) {
      this.#notes.get(finding.tag === "LDR" ? leader.key : keys[finding.field]).findings.push(finding);
    }
  }

  provenance(row) {
    return this.#notes.get(row?.key)?.provenance;
  }

  /** With no row, those of the record as a whole. */
  findings(row) {
    return this.#notes.get(row?.key)?.findings ?? [];
  }

  isDoubtful(row) {
    return Boolean(this.provenance(row)?.needs_review) && !row.reviewed;
  }

  /** "error", "doubt", "warning" or "": the most pressing thing about a row. */
  concern(row) {
    const has = (severity) => this.findings(row).some((finding) => finding.severity === severity);
    if (isUnfinished(row) || has("error")) return "error";
    if (this.isDoubtful(row)) return "doubt";
    return has("warning") ? "warning" : "";
  }
}
