// The desk: the item, its record, and the card, rules and history beside them.
import { get } from "../api.js";
import { actionsFor } from "../desk/actions.js";
import { authoritiesOf } from "../desk/authorities.js";
import { reviewBar, titleBar } from "../desk/bars.js";
import { fixesFor, noticesOf } from "../desk/fixes.js";
import { historyFor } from "../desk/history.js";
import { inspectorFor } from "../desk/inspector.js";
import { Saver } from "../desk/saving.js";
import { scansFor } from "../desk/scans.js";
import { tabsOf } from "../desk/tabs.js";
import { h } from "../dom.js";
import { editorFor } from "../editor/editor.js";
import { chord } from "../editor/keys.js";
import { fieldTables } from "../marc/tables.js";
import { chatFor } from "../parts/chat.js";
import { notify } from "../parts/states.js";
import { t } from "../words.js";

export async function draftView({ id, signal }) {
  const draft = await get(`/v1/drafts/${id}`);
  const saver = new Saver(draft);
  const { copy } = saver;
  const [tables] = await Promise.all([fieldTables(copy.leader, draft.profile), copy.check()]);
  const editor = editorFor(copy, tables);
  const { commands } = editor;
  const actions = actionsFor(saver);
  const chat = chatFor(copy);
  const scans = scansFor(copy);
  const side = tabsOf(t("desk.side"), [
    [t("desk.card"), inspectorFor(copy, tables)],
    [t("desk.chat"), chat],
    [t("desk.history"), historyFor(copy)],
  ]);

  function toggleChat() {
    const leaving = chat.element.contains(document.activeElement);
    side.open(leaving ? 0 : 1);
    if (leaving) editor.focus(copy.selected);
    else chat.focus();
  }

  const anywhere = {
    F8: () => commands.nextConcern(1),
    "Shift+F8": () => commands.nextConcern(-1),
    F9: () => commands.settle(copy.selected),
    F2: () => editor.togglePositions(copy.selected),
    F4: toggleChat,
    "Ctrl+s": actions.save,
  };
  const outsideChat = {
    "Ctrl+Enter": actions.accept,
    "Ctrl+z": () => copy.undo(),
    "Ctrl+y": () => copy.redo(),
    "Ctrl+Shift+z": () => copy.redo(),
  };

  function onKey(event) {
    if (document.querySelector("dialog[open]")) return;
    const action =
      anywhere[chord(event)] ?? (!chat.element.contains(event.target) && outsideChat[chord(event)]);
    if (!action) return;
    event.preventDefault();
    action();
  }

  addEventListener("keydown", onKey, { signal });
  addEventListener("beforeunload", (event) => saver.isDirty && event.preventDefault(), { signal });

  const record = h(
    "div.record",
    reviewBar(copy, commands, actions),
    noticesOf(copy),
    editor.element,
    fixesFor(copy, editor),
    authoritiesOf(draft),
  );
  return {
    element: h(
      "div.desk",
      titleBar(saver, actions),
      h(scans ? "div.columns" : "div.columns.no-item", scans, record, side.element),
    ),
    shown() {
      const title = copy.rows.find(({ tag }) => tag === "245") ?? copy.rows[0];
      // On a phone the focus would raise the keyboard over the record.
      if (matchMedia("(pointer: fine)").matches) editor.focus(title.key);
      else copy.select(title.key);
      if (saver.restored) notify(t("draft.restored"), 8);
    },
    async leave() {
      await saver.save({ ask: false }).catch(() => notify(t("draft.keptHere"), 12));
      copy.checkSoon.cancel();
    },
  };
}
