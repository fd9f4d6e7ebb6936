import { openSession, session } from "../api.js";
import { h, labelled } from "../dom.js";
import { t } from "../words.js";
import { dialog } from "./dialog.js";
import { showing, submitting } from "./states.js";

function loginForm(done) {
  const known = session.user?.name ?? "";
  const name = h("input", {
    value: known,
    readonly: Boolean(known),
    required: true,
    autocomplete: "username",
    autocapitalize: "off",
  });
  const password = h("input", {
    type: "password",
    required: true,
    autocomplete: "current-password",
    autofocus: Boolean(known),
  });
  const outcome = h("div.outcome");
  const logIn = () =>
    showing(outcome, t("login.waiting"), async () => {
      await openSession({ name: name.value, password: password.value });
      done(true);
    });
  return h(
    "form.stack",
    { onsubmit: submitting(logIn) },
    labelled(t("login.name"), name),
    labelled(t("login.password"), password),
    outcome,
    h("button.primary.large", { type: "submit" }, t("login.submit")),
  );
}

export function loginView(done) {
  const element = h(
    "div.login.index-card",
    h("h1", t("login.title")),
    h("p.muted", t("login.lead")),
    loginForm(done),
  );
  return { element, shown: () => element.querySelector("input").focus() };
}

/** Over whatever was being done, which stays as it was. */
export const logInAgain = () =>
  dialog(t("login.title"), (close) => [h("p", t("login.again")), loginForm(close)], { dismissible: false });
