// A fixed field, element by element.
import { fill, h, select } from "../dom.js";
import { readBlanks, showBlanks } from "../marc/rows.js";
import { positionTables } from "../marc/tables.js";
import { attempt } from "../parts/states.js";
import { t } from "../words.js";

/** `mirror` is the row's own input, which shows the same characters. */
export function positionsOf(key, copy, mirror) {
  const element = h("div.positions");

  function write(start, end, value) {
    const row = copy.row(key);
    const data = row.data.padEnd(end);
    copy.edit(
      () => (row.data = data.slice(0, start) + value.padEnd(end - start) + data.slice(end)),
      `${key} ${start}`,
    );
    mirror.value = showBlanks(row.data);
    // The first character of a 006 or 007 says what the others mean.
    if (start === 0 && ["006", "007"].includes(row.tag))
      draw().then(() => element.querySelector("select")?.focus());
  }

  function control({ codes, pattern, code_list: list }, start, end, label) {
    const value = copy.row(key).data.padEnd(end).slice(start, end);
    const common = { "aria-label": label, "data-cell": `position-${start}` };
    if (!codes.length || pattern || list) {
      return h("input", {
        ...common,
        value: showBlanks(value),
        maxlength: end - start,
        autocomplete: "off",
        "data-list": list || null,
        onfocus: ({ target }) => target.select(),
        oninput: ({ target }) => write(start, end, readBlanks(target.value)),
      });
    }
    const known = codes.map(({ code, label: meaning }) => [code.padEnd(end - start), meaning]);
    if (!known.some(([code]) => code === value)) known.unshift([value, t("editor.invalidCode")]);
    const options = known.map(([code, meaning]) => [
      code,
      [showBlanks(code), meaning].filter(Boolean).join(" · "),
    ]);
    return select(options, { ...common, value, onchange: ({ target }) => write(start, end, target.value) });
  }

  function position(table) {
    const { start, end, span, each } = table;
    const label = table.label || table.element;
    const controls =
      each && table.codes.length && end - start > 1
        ? Array.from({ length: end - start }, (_, at) =>
            control(table, start + at, start + at + 1, `${start + at} ${label}`),
          )
        : [control(table, start, end, `${span} ${label}`)];
    return h("div.position", h("span.caption", h("code", span), " ", label), h("div.controls", controls));
  }

  const draw = () =>
    attempt(async () => {
      const tables = await positionTables(copy.row(key), copy.leader, copy.draft.profile);
      fill(element, tables.length ? tables.map(position) : h("p.muted", t("editor.noPositions")));
    });

  mirror.addEventListener("input", () => element.isConnected && draw());
  return { element, ready: draw() };
}
