import { openSession, remove, session } from "../api.js";
import { fill, h, select } from "../dom.js";
import { LANGUAGES, language, named, t, useLanguage } from "../words.js";
import { showHelp } from "./help.js";
import { icon, iconButton } from "./icons.js";
import { attempt } from "./states.js";

const SECTIONS = {
  new: "plus",
  drafts: "card",
  batches: "stack",
  check: "check",
  rules: "book",
  library: "shelf",
};

export function drawMasthead(section, { redraw, leave }) {
  const { user } = session;
  const link = ([name, picture]) =>
    h(
      "a",
      { href: `#/${name}`, "aria-current": name === section ? "page" : null },
      icon(picture),
      named("nav", name),
    );
  const changeLanguage = ({ target }) => attempt(() => useLanguage(target.value).then(redraw));
  const logOut = () =>
    attempt(async () => {
      await leave();
      await remove("/v1/session");
      await openSession();
      redraw();
    });
  fill(
    document.getElementById("masthead"),
    h("button.skip", { onclick: () => document.getElementById("view").focus() }, t("nav.skip")),
    h("a.wordmark", { href: "#/new" }, h("img", { src: "/static/icon.svg", alt: "" }), "Fitxa"),
    user && h("nav", { "aria-label": t("nav.title") }, Object.entries(SECTIONS).map(link)),
    h(
      "div.actions",
      select(Object.entries(LANGUAGES), {
        value: language,
        "aria-label": t("nav.language"),
        onchange: changeLanguage,
      }),
      h("span.with-keyboard", iconButton("keys", t("help.title"), { onclick: showHelp })),
      user &&
        session.login_required && [
          h("span.muted", [user.name, user.agency].filter(Boolean).join(" · ")),
          iconButton("out", t("login.out"), { onclick: logOut }),
        ],
    ),
  );
}
