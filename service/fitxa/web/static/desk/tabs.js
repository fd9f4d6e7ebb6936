import { h, newId } from "../dom.js";

/** From [label, {element, opened?}] pairs. */
export function tabsOf(label, pages) {
  const ids = pages.map(newId);
  const tabs = pages.map(([text], at) =>
    h(
      "button",
      { role: "tab", id: `${ids[at]}-tab`, "aria-controls": ids[at], onclick: () => open(at) },
      text,
    ),
  );
  const panels = pages.map(([, page], at) =>
    h(
      "div.panel",
      { role: "tabpanel", id: ids[at], "aria-labelledby": tabs[at].id, tabindex: 0 },
      page.element,
    ),
  );

  function open(chosen) {
    tabs.forEach((tab, at) => {
      tab.setAttribute("aria-selected", at === chosen);
      tab.tabIndex = at === chosen ? 0 : -1;
      panels[at].hidden = at !== chosen;
    });
    pages[chosen][1].opened?.();
  }

  function onkeydown({ key, target }) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (!step) return;
    const next = (tabs.indexOf(target) + step + tabs.length) % tabs.length;
    open(next);
    tabs[next].focus();
  }

  open(0);
  return {
    element: h(
      "section.side",
      { "aria-label": label },
      h("div.tabs", { role: "tablist", onkeydown }, tabs),
      panels,
    ),
    open,
  };
}
