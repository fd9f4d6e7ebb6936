// A record as the editor holds it: one row a field, the leader first, each with a key that outlives edits.
import { newId } from "../dom.js";

export const isControl = (tag) => tag === "LDR" || /^00\w$/.test(tag);
export const isFixed = (tag) => ["LDR", "006", "007", "008"].includes(tag);
export const isAuthority = (leader) => leader[6] === "z";
export const hasTag = (row) => /^[0-9A-Za-z]{3}$/.test(row.tag) && !row.unplaced;
export const showBlanks = (text) => text.replaceAll(" ", "#");
export const readBlanks = (text) => text.replaceAll("#", " ");

export const newRow = (values = {}) => ({
  key: newId(),
  tag: "",
  data: "",
  ind1: " ",
  ind2: " ",
  subfields: [{ code: "a", value: "" }],
  ...values,
});

export const readSubfields = (subfields) =>
  subfields.flatMap(Object.entries).map(([code, value]) => ({ code, value }));

export function rowsOf(record) {
  return [["LDR", record.leader], ...record.fields.flatMap(Object.entries)].map(([tag, body]) =>
    typeof body === "string"
      ? newRow({ tag, data: body })
      : newRow({ tag, ind1: body.ind1, ind2: body.ind2, subfields: readSubfields(body.subfields) }),
  );
}

const written = (row) => row.subfields.filter(({ value }) => value.trim());
const isEmpty = (row) => !row.data && !written(row).length;

/** It has text but lacks a tag or a code, so no record can hold it yet. */
export function isUnfinished(row) {
  if (isEmpty(row)) return false;
  return (
    !hasTag(row) || (!isControl(row.tag) && (Boolean(row.data) || written(row).some(({ code }) => !code)))
  );
}

/** After a change of tag between a control field and a data field, its text moves to where it will show. */
export function reshape(row) {
  if (isControl(row.tag)) {
    row.data ||= written(row)
      .map(({ value }) => value)
      .join(" ");
    row.subfields = [{ code: "a", value: "" }];
  } else if (row.data) {
    row.subfields = [{ code: "a", value: row.data }];
    row.data = "";
  }
}

/** The rows that go in the record: the leader, then its fields. */
export const finished = (rows) => rows.filter((row, at) => at === 0 || !(isEmpty(row) || isUnfinished(row)));

function fieldOf(row) {
  if (isControl(row.tag)) return { [row.tag]: row.data };
  const subfields = written(row).map(({ code, value }) => ({ [code]: value }));
  return { [row.tag]: { ind1: row.ind1, ind2: row.ind2, subfields } };
}

export const recordOf = (rows) => ({ leader: rows[0].data, fields: finished(rows).slice(1).map(fieldOf) });

/** Equal for rows that say the same. */
export const content = (row) => JSON.stringify(fieldOf(row));
export const contents = (rows) =>
  rows
    .filter((row) => !isEmpty(row))
    .map(content)
    .join();

export function lineOf(row) {
  if (isControl(row.tag)) return `${row.tag} ${isFixed(row.tag) ? showBlanks(row.data) : row.data}`;
  const subfields = written(row).map(({ code, value }) => `$${code}${value}`);
  return `${row.tag} ${showBlanks(row.ind1 + row.ind2)} ${subfields.join("")}`;
}

export const linesOf = (record) => rowsOf(record).map(lineOf).join("\n");

export const titleOf = (rows) =>
  (rows.find((row) => row.tag === "245") ?? rows.find((row) => row.tag[0] === "1"))?.subfields
    .find(({ code }) => code === "a")
    ?.value.replace(/\s+[/:;=]\s*$/, "");

/** Where a field with this tag belongs. */
export const placeFor = (rows, tag) =>
  rows.findLastIndex((row, at) => at === 0 || (hasTag(row) && row.tag <= tag)) + 1;
