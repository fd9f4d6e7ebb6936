// The interface's language. A key's ".one" twin is its singular.
import { stored } from "./dom.js";

export const LANGUAGES = { eu: "Euskara", es: "Castellano", ca: "Català", en: "English" };
export let language;
let words = {};

export async function useLanguage(chosen) {
  if (chosen) stored.set("language", chosen);
  const wished = [chosen, stored.get("language"), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  const code = wished.find((own) => own in LANGUAGES) ?? "en";
  words = await (await fetch(`/static/words/${code}.json`)).json();
  language = document.documentElement.lang = code;
}

export function t(key, values = {}) {
  const text = (values.n === 1 && words[`${key}.one`]) || (words[key] ?? key);
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** The word for a value from the server, which may be newer than these words. */
export const named = (group, value, otherwise = value) => words[`${group}.${value}`] ?? otherwise;

// Not every browser has Basque dates. Swedish short ones are the same: 2026-03-21 09:30.
const DATES = { eu: ["sv", "short"], en: ["en-GB", "medium"] };

export function moment(iso) {
  const [locale, dateStyle] = DATES[language] ?? [language, "medium"];
  return new Date(iso).toLocaleString(locale, { dateStyle, timeStyle: "short" });
}
