import { h } from "../dom.js";
import { named, t } from "../words.js";
import { dialog } from "./dialog.js";

const SHORTCUTS = {
  "help.review": [
    ["F8", "help.next"],
    ["Shift F8", "help.previous"],
    ["F9", "help.settle"],
    ["F4", "help.chat"],
    ["Ctrl S", "action.save"],
    ["Ctrl Enter", "draft.accept"],
    ["Ctrl Z", "action.undo"],
    ["Ctrl Y", "action.redo"],
    ["F1", "help.title"],
  ],
  "help.edit": [
    ["↑ ↓", "help.fields"],
    ["Enter", "editor.addField"],
    ["$ b", "help.subfield"],
    ["$ $", "help.dollar"],
    ["Backspace", "help.removeSubfield"],
    ["Alt Delete", "editor.removeField"],
    ["Alt ↑ ↓", "help.moveField"],
    ["Alt Shift ↑ ↓", "help.moveSubfield"],
    ["Ctrl Space", "editor.suggestions"],
    ["F2", "help.positions"],
  ],
};

export const keycaps = (keys) => keys.split(" ").map((key) => h("kbd", named("key", key)));

export function showHelp() {
  const group = ([title, shortcuts]) =>
    h(
      "div",
      h("h3", t(title)),
      h(
        "dl",
        shortcuts.map(([keys, what]) => h("div", h("dt", t(what)), h("dd", keycaps(keys)))),
      ),
    );
  dialog(
    t("help.title"),
    () => [h("div.shortcuts", Object.entries(SHORTCUTS).map(group)), h("p.muted", t("help.mac"))],
    { kind: "wide" },
  );
}
