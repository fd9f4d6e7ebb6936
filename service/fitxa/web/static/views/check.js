// Records from elsewhere, pasted or uploaded, with their findings.
import { Problem, formOf, post, session } from "../api.js";
import { h, labelled } from "../dom.js";
import { linesOf, rowsOf, titleOf } from "../marc/rows.js";
import { exportDialog } from "../parts/exporting.js";
import { fileTray } from "../parts/files.js";
import { countFindings, findingNote, tally } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { profileSelect } from "../parts/options.js";
import { attempt, failureList, showing, submitting } from "../parts/states.js";
import { t } from "../words.js";

const PAGE = 25;
// The report is still there on coming back from one of its records.
let last = null;

function resultOf({ source, record, findings }, profile) {
  const edit = () =>
    attempt(async () => {
      const [draft] = await post("/v1/imports", { records: [record], source, profile });
      location.hash = `#/drafts/${draft.id}`;
    });
  return h(
    "li.result",
    h("div.head", h("div.what", h("h3.title", titleOf(rowsOf(record)) || t("draft.untitled")), h("span.muted", source)), tally(countFindings(findings)), h("button.small", { onclick: edit }, t("check.edit"))),
    h("div.notes", findings.map((finding) => findingNote(finding))),
    h("details", h("summary", t("check.record")), h("pre", linesOf(record))),
  );
}

function reportOf({ results, profile }) {
  const checked = results.filter(({ record }) => record);
  // Those with errors first, so that a long file shows its problems on the first page.
  const waiting = checked.toSorted((one, other) => Boolean(countFindings(other.findings).errors) - Boolean(countFindings(one.findings).errors));
  const list = h("ul.results");
  const more = h("button", { onclick: showMore });

  function showMore() {
    list.append(...waiting.splice(0, PAGE).map((result) => resultOf(result, profile)));
    more.textContent = t("action.more", { n: waiting.length });
    more.hidden = !waiting.length;
  }

  showMore();
  const download = () => exportDialog(t("export.title"), { records: checked.map(({ record }) => record) });
  return [
    failureList(results.filter(({ record }) => !record)),
    checked.length > 0 && [
      h(
        "div.heading",
        h("div.actions", h("h2", t("check.count", { n: checked.length })), tally(countFindings(checked.flatMap(({ findings }) => findings)))),
        h("button", { onclick: download }, icon("download"), t("export.title")),
      ),
      list,
      h("p.centred", more),
    ],
  ];
}

export function checkView({ signal }) {
  const text = h("textarea.marc", { rows: 9, spellcheck: "false", placeholder: "100 1# $aAtxaga, Bernardo\n245 10 $aObabakoak" });
  const tray = fileTray({ title: t("check.drop"), hint: t("check.dropHint"), signal });
  const profile = profileSelect();
  const fix = h("input", { type: "checkbox" });
  const outcome = h("div.outcome", last?.user === session.user.name && reportOf(last));

  const check = () =>
    showing(outcome, t("check.waiting"), async () => {
      if (!text.value.trim() && !tray.files().length) throw new Problem({ code: "no-records" });
      const given = { text: text.value.trim() && text.value, profile: profile.value, fix: fix.checked };
      const results = await post("/v1/checks", formOf(tray.files(), given));
      last = { results, profile: given.profile, user: session.user.name };
      return reportOf(last);
    });

  text.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && check());
  const form = h(
    "form.intake",
    { onsubmit: submitting(check) },
    labelled(t("check.paste"), text),
    tray.element,
    h("div.closing", h("div.options", labelled(t("options.profile"), profile), h("label.tick", fix, t("check.fix"))), h("button.primary.large", { type: "submit" }, t("check.submit"))),
  );
  return { element: h("div.page", h("div.heading", h("div", h("h1", t("check.title")), h("p.lead", t("check.lead")))), form, outcome) };
}
