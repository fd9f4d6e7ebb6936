// A batch's progress, and asking after it until it ends.
import { h } from "../dom.js";
import { named, t } from "../words.js";
import { attempt } from "./states.js";

export const isRunning = ({ state }) => state === "queued" || state === "running";

export function progressOf(batch) {
  const { state, total, drafted, failed, accepted } = batch;
  const counts = [
    named("batch", state),
    total !== null && t("batch.drafted", { n: drafted, total }),
    failed && t("batch.failures", { n: failed }),
    accepted && t("batch.accepted", { n: accepted }),
  ];
  const bar = h("progress", { "aria-label": t("batch.progress"), max: total || 1 });
  if (total !== null || !isRunning(batch)) bar.value = drafted + failed;
  return h("span.progress", bar, h("span.muted", counts.filter(Boolean).join(" · ")));
}

/** Calls `refresh` now, and each second while it returns true. A failed try is not the end. */
export async function follow(refresh, signal) {
  const later = () =>
    setTimeout(async () => !signal.aborted && (await attempt(refresh)) !== false && later(), 1000);
  if (await refresh()) later();
}
