import { Problem, formOf, get, post } from "../api.js";
import { fill, h, labelled } from "../dom.js";
import { fileTray } from "../parts/files.js";
import { draftingOptions } from "../parts/options.js";
import { page } from "../parts/page.js";
import { follow, isRunning, progressOf } from "../parts/progress.js";
import { showing, submitting } from "../parts/states.js";
import { moment, t } from "../words.js";

const batchLine = (batch) =>
  h(
    "li",
    h(
      "a.entry",
      { href: `#/batches/${batch.id}` },
      h("span.what", h("span.title", batch.name), h("span.muted", moment(batch.created_at))),
      progressOf(batch),
    ),
  );

export async function batchesView({ signal }) {
  const tray = fileTray({ title: t("batches.drop"), hint: t("batches.dropHint"), signal, folders: true });
  const name = h("input", { maxlength: 120, placeholder: t("batches.nameHint") });
  const columns = h("textarea.marc", { rows: 3, placeholder: "Izenburua=title\nCol. 4=publisher" });
  const options = draftingOptions();
  const outcome = h("div.outcome");
  const list = h("div");

  const start = () =>
    showing(outcome, t("state.uploading"), async () => {
      if (!tray.files().length) throw new Problem({ code: "no-files" });
      const body = formOf(tray.files(), { ...options.values(), name: name.value.trim() });
      for (const line of columns.value.split("\n")) if (line.trim()) body.append("map", line.trim());
      location.hash = `#/batches/${(await post("/v1/batches", body)).id}`;
    });

  await follow(async () => {
    const batches = await get("/v1/batches");
    const focused = list.contains(document.activeElement) && document.activeElement.hash;
    fill(
      list,
      h("h2.eyebrow", t("batches.earlier")),
      batches.length ? h("ul.entries", batches.map(batchLine)) : h("p.muted", t("batches.none")),
    );
    [...list.querySelectorAll("a")].find(({ hash }) => hash === focused)?.focus();
    return batches.some(isRunning);
  }, signal);

  const form = h(
    "form.intake",
    { onsubmit: submitting(start) },
    tray.element,
    h(
      "div.stack",
      labelled(t("batches.name"), name),
      labelled(t("batches.columns"), columns, t("batches.columnsHint")),
    ),
    h("div.closing", options.element, h("button.primary.large", { type: "submit" }, t("batches.submit"))),
  );
  return page(t("nav.batches"), t("batches.lead"), form, outcome, list);
}
