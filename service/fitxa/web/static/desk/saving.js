// Saving a working copy. Until the server has an edit, this browser keeps it.
import { Problem, patch, session } from "../api.js";
import { newId, stored } from "../dom.js";
import { WorkingCopy } from "../editor/working-copy.js";
import { merge } from "../marc/merge.js";
import { contents, finished, isUnfinished, rowsOf } from "../marc/rows.js";
import { resolveConflict } from "./conflict.js";

const keyOf = (draft) => `unsaved.${session.user.name}.${draft.id}`;

export class Saver {
  #queue = Promise.resolve();

  constructor(draft) {
    const kept = stored.get(keyOf(draft));
    this.restored = Boolean(kept) && contents(kept.rows) !== contents(rowsOf(draft.record));
    // The version that the edits were made on: if the draft has moved on, saving meets the conflict.
    this.base = this.restored ? kept.base : { version: draft.version, record: draft.record };
    const rows = this.restored ? kept.rows.map((row) => ({ ...row, key: newId() })) : rowsOf(draft.record);
    this.copy = new WorkingCopy(draft, rows);
    this.copy.on("change saved", () => this.#keep());
    this.#keep();
  }

  get isDirty() {
    const { copy } = this;
    const confirmed = copy.rows.some((row) => row.reviewed && copy.provenance(row)?.needs_review);
    return confirmed || contents(copy.rows) !== contents(rowsOf(this.base.record));
  }

  #keep() {
    stored.set(keyOf(this.copy.draft), this.isDirty ? { base: this.base, rows: this.copy.rows } : null);
  }

  discard() {
    this.copy.rows = rowsOf(this.base.record);
    this.#keep();
  }

  /** True once saved; false if a conflict was left open. `state` accepts or reopens. */
  save({ state, ask = true } = {}) {
    const saved = this.#queue.then(() => (state || this.isDirty ? this.#send(state, ask) : true));
    this.#queue = saved.catch(() => {});
    return saved;
  }

  async #send(state, ask) {
    const { copy } = this;
    if (copy.rows.some(isUnfinished)) throw new Problem({ code: "unfinished" });
    const sent = structuredClone(finished(copy.rows));
    const reviewed = sent.slice(1).flatMap((row, at) => (row.reviewed || state === "accepted" ? [at] : []));
    try {
      copy.draft = await patch(`/v1/drafts/${copy.draft.id}`, {
        version: this.base.version,
        record: copy.record,
        reviewed,
        state,
      });
    } catch (error) {
      if (error.code !== "conflict" || !ask) throw error;
      const { current } = error.body;
      const rows = await resolveConflict(rowsOf(this.base.record), copy.rows, current);
      if (!rows) return false;
      this.#rebase(current);
      copy.edit(() => (copy.rows = rows));
      // Undoing past the merge would drop their changes unseen.
      copy.past = [];
      return this.#send(state, ask);
    }
    this.#rebase(copy.draft);
    this.#followServer(sent);
    await copy.check();
    copy.tell("saved");
    return true;
  }

  #rebase(draft) {
    this.copy.draft = draft;
    this.base = { version: draft.version, record: draft.record };
  }

  /** The server may have tidied what it was sent, such as the leader's lengths. */
  #followServer(sent) {
    const { copy } = this;
    const saved = rowsOf(this.base.record);
    if (contents(saved) === contents(sent)) return;
    copy.rows = merge(sent, copy.rows, saved).result();
    copy.tell("rows");
  }
}
