// Starts the workbench and shows the view that the address names.
import { onSessionEnd, openSession, session } from "./api.js";
import { fill, h, isTyping } from "./dom.js";
import { showHelp } from "./parts/help.js";
import { logInAgain, loginView } from "./parts/login.js";
import { drawMasthead } from "./parts/masthead.js";
import { problemBox, waiting } from "./parts/states.js";
import { batchView } from "./views/batch.js";
import { batchesView } from "./views/batches.js";
import { checkView } from "./views/check.js";
import { draftView } from "./views/draft.js";
import { draftsView } from "./views/drafts.js";
import { libraryView } from "./views/library.js";
import { newView } from "./views/new.js";
import { rulesView } from "./views/rules.js";
import { t, useLanguage } from "./words.js";

// A view takes {id, signal} and gives {element, shown?, leave?}. The signal ends its listeners and timers.
const LISTS = {
  new: newView,
  drafts: draftsView,
  batches: batchesView,
  check: checkView,
  rules: rulesView,
  library: libraryView,
};
const ITEMS = { drafts: draftView, batches: batchView };
const main = document.getElementById("view");
let current = null;
let visit = new AbortController();

async function leave() {
  const left = current;
  current = null;
  await left?.leave?.();
}

async function show() {
  visit.abort();
  const { signal } = (visit = new AbortController());
  const [, name, id] = /^#\/(\w+)(?:\/([\w-]+))?$/.exec(location.hash) ?? [];
  const section = Object.hasOwn(LISTS, name) ? name : "new";
  fill(main, waiting(t("state.loading")));
  try {
    await leave();
    if (!session.version) await openSession();
    drawMasthead(section, { redraw: show, leave });
    const view = session.user ? (id && ITEMS[section]) || LISTS[section] : () => loginView(show);
    const opened = await view({ id, signal });
    if (signal.aborted) return;
    current = opened;
    fill(main, opened.element);
    document.title = `${main.querySelector("h1").textContent} · Fitxa`;
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
    opened.shown?.();
  } catch (error) {
    if (!signal.aborted)
      fill(main, h("div.page.narrow", h("h1", t("state.failed")), problemBox(error, show)));
  }
}

addEventListener("hashchange", show);
addEventListener("keydown", (event) => {
  const asked = event.key === "F1" || (event.key === "?" && !isTyping(event));
  if (!asked || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  showHelp();
});
// A file dropped beside its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
onSessionEnd(logInAgain);
await useLanguage();
show();
