// Three-way merging by field. It serves conflicts, and fixes or proposals for a record that has moved on.
import { content, finished, lineOf, placeFor } from "./rows.js";

function without(rows, others) {
  const left = others.map(content);
  return rows.filter((row) => {
    const at = left.indexOf(content(row));
    return at < 0 || !left.splice(at, 1);
  });
}

/** {before, after} pairs; one side is missing where a field was added or removed. */
export function changes(base, rows) {
  const added = without(finished(rows), base);
  const edits = without(base, rows).map((before) => {
    const at = added.findIndex((row) => row.tag === before.tag);
    return { before, after: at < 0 ? undefined : added.splice(at, 1)[0] };
  });
  return [...edits, ...added.map((after) => ({ after }))];
}

export const asLines = ({ before, after }) => ({
  before: before && lineOf(before),
  after: after && lineOf(after),
});

const same = (one, other) => (one && content(one)) === (other && content(other));
const shared = (rows, others) => without(rows, without(rows, others)).map(content).join();

/**
 * Carries their changes over to my rows. A clash is a field that both changed: it stays mine
 * unless its `keep` is set to "theirs" or "both" before `result()` is called.
 */
export function merge(base, mine, theirs) {
  const own = changes(base, mine);
  const taken = [];
  const clashes = [];
  for (const change of changes(base, theirs)) {
    const rival = own.find(
      ({ before, after }) => before === change.before && (before || same(after, change.after)),
    );
    if (!rival) taken.push(change);
    else if (!same(rival.after, change.after))
      clashes.push({ mine: rival.after, theirs: change.after, keep: "mine" });
  }

  function result() {
    const rows = [...mine];
    const put = ({ before, after }) => {
      const at = before ? rows.findIndex((row) => same(row, before)) : -1;
      if (at >= 0) rows.splice(at, 1, ...(after ? [{ ...after, key: rows[at].key }] : []));
      else if (after) rows.splice(placeFor(rows, after.tag), 0, after);
    };
    taken.forEach(put);
    for (const clash of clashes) {
      if (clash.keep !== "mine") put({ before: clash.keep === "theirs" && clash.mine, after: clash.theirs });
    }
    return shared(base, mine) === shared(mine, base) ? inOrderOf(theirs, rows) : rows;
  }
  return { taken, clashes, result };
}

function inOrderOf(model, rows) {
  const order = model.map(content);
  const rank = new Map();
  for (const row of rows) {
    const at = order.indexOf(content(row));
    if (at < 0) continue;
    rank.set(row, at);
    order[at] = null;
  }
  const sorted = [...rank.keys()].sort((one, other) => rank.get(one) - rank.get(other));
  return rows.map((row) => (rank.has(row) ? sorted.shift() : row));
}
