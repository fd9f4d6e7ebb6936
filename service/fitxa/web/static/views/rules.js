// Questions on the rules with no record open, and the heading that a name takes.
import { post } from "../api.js";
import { h, labelled } from "../dom.js";
import { chatFor } from "../parts/chat.js";
import { page } from "../parts/page.js";
import { citationButton } from "../parts/sources.js";
import { showing, submitting } from "../parts/states.js";
import { t } from "../words.js";

function headingForm() {
  const name = h("input", { required: true, placeholder: "Miguel de Unamuno y Jugo" });
  const outcome = h("div.outcome", { "aria-live": "polite" });
  const form = () =>
    showing(outcome, t("state.loading"), async () => {
      const { heading, line, citation, guess } = await post("/v1/headings", { name: name.value });
      return h(
        "div.stack",
        h("p.title", heading),
        h("code", line),
        guess && h("p.muted", t("rules.guess")),
        citation && h("p", citationButton(citation)),
      );
    });
  return h(
    "form.sheet.stack",
    { onsubmit: submitting(form) },
    h("h2", t("rules.heading")),
    labelled(t("rules.name"), name),
    h("button", { type: "submit" }, t("rules.form")),
    outcome,
  );
}

export function rulesView() {
  const chat = chatFor();
  return page(
    t("rules.title"),
    t("rules.lead"),
    h("div.halves.uneven", h("div.sheet", chat.element), headingForm()),
  );
}
