// Key names, and what they do inside a row of the editor.

/** Such as "Ctrl+Shift+z". The Command key counts as Ctrl. */
export function chord({ ctrlKey, metaKey, altKey, shiftKey, key = "" }) {
  const held = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift"];
  return [...held.filter(Boolean), key.length === 1 ? key.toLowerCase() : key].join("+");
}

/** The action for a key pressed in a cell, if it has one there. */
export function rowAction(event, commands, focus) {
  const { target } = event;
  const row = target.closest(".row");
  if (!row || !target.dataset.cell || target.closest(".positions") || event.isComposing) return null;
  const { key } = row.dataset;
  const subfield = target.closest(".subfield");
  const at = subfield ? Number(subfield.dataset.at) : undefined;
  const whole = target.tagName === "INPUT" && !target.matches(".data");
  const [atStart, atEnd] = [
    whole || target.selectionEnd === 0,
    whole || target.selectionStart === target.value.length,
  ];
  const wraps =
    target.scrollHeight > 1.7 * parseFloat(getComputedStyle(target).lineHeight) &&
    target.tagName === "TEXTAREA";
  const cells = [...row.querySelectorAll(".line [data-cell]")];
  const beside = (step) => {
    const next = cells[cells.indexOf(target) + step];
    return next && (() => focus(key, next.dataset.cell, step > 0 ? 0 : undefined));
  };
  const isBare = subfield
    ? !subfield.querySelector("textarea").value
    : cells.every((cell) => !cell.matches("textarea, .data, .tag") || !cell.value);
  return {
    Enter: () => commands.addField(key),
    "Shift+Enter": () => commands.addSubfield(key),
    ArrowUp: (!wraps || atStart) && (() => commands.goToField(key, -1)),
    ArrowDown: (!wraps || atEnd) && (() => commands.goToField(key, 1)),
    ArrowLeft: atStart && beside(-1),
    ArrowRight: atEnd && beside(1),
    "Alt+ArrowUp": () => commands.moveField(key, -1),
    "Alt+ArrowDown": () => commands.moveField(key, 1),
    "Alt+Shift+ArrowUp": () => commands.moveSubfield(key, at, -1),
    "Alt+Shift+ArrowDown": () => commands.moveSubfield(key, at, 1),
    "Alt+Delete": () => commands.removeField(key),
    // A key held down empties the subfield and stops there.
    Backspace:
      isBare &&
      !event.repeat &&
      (() => (subfield ? commands.removeSubfield(key, at) : commands.removeField(key))),
  }[chord(event)];
}
