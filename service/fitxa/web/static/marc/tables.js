// The format's definitions and the rule cards, fetched once for each language.
import { get, withQuery } from "../api.js";
import { language } from "../words.js";
import { isAuthority } from "./rows.js";

const known = new Map();

function once(path, values) {
  const query = { ...values, lang: language };
  const key = withQuery(path, query);
  if (!known.has(key)) {
    known.set(key, get(path, query));
    known.get(key).catch(() => known.delete(key));
  }
  return known.get(key);
}

const formatOf = (leader) => (isAuthority(leader) ? "authority" : "bibliographic");

export const fieldTables = (leader, profile) =>
  once("/v1/format/fields", { format: formatOf(leader), profile });

export function positionTables(row, leader, profile) {
  const kind = { LDR: "", "008": leader.slice(6, 8) }[row.tag] ?? row.data[0];
  return once("/v1/format/positions", { tag: row.tag, kind, format: formatOf(leader), profile });
}

export const cardsFor = (citation, tag) => once("/v1/citations", { citation, tag });

/** Cards quote the manuals, so they change when a manual is added or removed. */
export const forgetCards = () => known.clear();
