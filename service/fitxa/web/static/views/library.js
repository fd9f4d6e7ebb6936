// The library's manuals and catalogue. Everyone sees them; administrators change them.
import { formOf, get, post, remove, session } from "../api.js";
import { h } from "../dom.js";
import { linesOf } from "../marc/rows.js";
import { forgetCards } from "../marc/tables.js";
import { confirmed } from "../parts/dialog.js";
import { fileButton } from "../parts/files.js";
import { iconButton } from "../parts/icons.js";
import { failureList, showing, submitting } from "../parts/states.js";
import { named, t } from "../words.js";

const uploader = (label, take) =>
  session.user.admin ? h("p", fileButton("upload", label, take)) : h("p.muted", t("library.adminOnly"));

function manualsSheet() {
  const list = h("div");
  const outcome = h("div.outcome");
  const load = () =>
    showing(list, t("state.loading"), async () => h("ul.manuals", (await get("/v1/manuals")).map(line)));

  const change = (action) =>
    showing(outcome, t("library.indexing"), async () => {
      await action();
      forgetCards();
      await load();
    });

  function line({ id, title: own, installed, cards }) {
    const title = named("manualTitle", id, own);
    const label = t("library.remove", { name: title });
    const discard = async () =>
      (await confirmed(label, t("library.removeText"), t("action.delete"))) &&
      change(() => remove(`/v1/manuals/${encodeURIComponent(id)}`));
    return h(
      "li",
      h("span.what", h("b", title), h("span.muted", t("library.cards", { n: cards }))),
      h(installed ? "span.chip.good" : "span.chip", t(installed ? "library.installed" : "library.cardsOnly")),
      installed && session.user.admin && iconButton("trash", label, { onclick: discard }),
    );
  }

  load();
  const add = (files) => change(() => post("/v1/manuals", formOf(files)));
  return h(
    "div.sheet.stack",
    h("h2", t("library.manuals")),
    h("p.muted", t("library.manualsLead")),
    list,
    uploader(t("library.addManual"), add),
    outcome,
  );
}

function catalogueSheet() {
  const outcome = h("div.outcome");
  const found = h("div.outcome");
  const query = h("input", {
    type: "search",
    required: true,
    "aria-label": t("library.search"),
    placeholder: t("library.searchHint"),
  });

  const add = (files) =>
    showing(outcome, t("library.indexing"), async () => {
      const counts = await post("/v1/catalogue", formOf(files));
      return [h("p", { role: "status" }, t("library.added", counts)), failureList(counts.refused)];
    });
  const hit = ({ label, record }) => h("details", h("summary", label), h("pre", linesOf(record)));
  const search = () =>
    showing(found, t("state.loading"), async () => {
      const hits = await get("/v1/catalogue", { q: query.value });
      return hits.length ? hits.map(hit) : h("p.muted", t("library.noHits"));
    });
  return h(
    "div.sheet.stack",
    h("h2", t("library.catalogue")),
    h("p.muted", t("library.catalogueLead")),
    h(
      "form.filters",
      { onsubmit: submitting(search) },
      query,
      h("button", { type: "submit" }, t("action.search")),
    ),
    found,
    uploader(t("library.addRecords"), add),
    outcome,
  );
}

export const libraryView = () => ({
  element: h(
    "div.page",
    h("div.heading", h("h1", t("nav.library"))),
    h("div.halves", manualsSheet(), catalogueSheet()),
  ),
});
