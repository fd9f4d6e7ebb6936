import { h, newId } from "../dom.js";
import { t } from "../words.js";
import { iconButton } from "./icons.js";

/** A modal dialog. `build(close)` gives its content; the promise gives what `close` was called with. */
export function dialog(title, build, { kind = "plain", dismissible = true } = {}) {
  return new Promise((resolve) => {
    const id = newId();
    let result;
    const close = (value) => {
      result = value;
      element.close();
    };
    const element = h(
      `dialog.${kind}`,
      { "aria-labelledby": id },
      h(
        "div.head",
        h("h2", { id }, title),
        dismissible && iconButton("close", t("action.close"), { onclick: () => close() }),
      ),
      build(close),
    );
    element.addEventListener("close", () => {
      if (!dismissible && !result) return element.showModal();
      element.remove();
      resolve(result);
    });
    document.body.append(element);
    element.showModal();
  });
}

export const choices = (close, ...buttons) =>
  h("div.actions.end", h("button", { onclick: () => close() }, t("action.cancel")), buttons);

export const confirmed = (title, text, yes) =>
  dialog(title, (close) => [
    h("p", text),
    choices(close, h("button.primary", { autofocus: true, onclick: () => close(true) }, yes)),
  ]);
