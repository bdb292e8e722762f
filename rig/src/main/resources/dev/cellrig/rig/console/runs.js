// The runs in progress, and past runs and suites.
import { fileLink } from "./api.js";
import { badge, card, el, fill, inProgress, mayBeOn, table, when } from "./dom.js";

function row(run) {
  const suite = run.kind === "suite";
  const name = run.name || run.path;
  const link = suite ? run.verdict && fileLink(run.path, "index.html") : `#/runs/${encodeURIComponent(run.id)}`;
  return [
    [badge(run.verdict ?? (suite ? "pending" : run.state)), mayBeOn(run) && el("strong.alarm", " Not confirmed off")],
    [link ? el("a", { href: link, target: suite && "_blank" }, name) : name, el("small", run.path)],
    suite ? "A suite" : run.device,
    run.mode,
    when(run.started),
  ];
}

const list = (runs) => table(["State", "Scenario", "Device", "Bench", "Started"], runs.map(row));

/** Gives the function that shows a listing. */
export function runsPage(root) {
  const now = el("div");
  const past = el("div");
  const filter = el("input", { type: "search", placeholder: "Scenario, device or verdict", "aria-label": "Filter past runs" });
  let latest = { runs: [], omitted: 0 };
  const show = (listing) => {
    latest = listing;
    const active = listing.runs.filter(inProgress);
    const wanted = (run) => [run.name, run.device, run.verdict, run.path, run.kind].join(" ").toLowerCase().includes(filter.value.toLowerCase());
    const done = listing.runs.filter((run) => !inProgress(run) && wanted(run));
    fill(now, active.length ? list(active) : el("p.quiet", "No run is in progress in this folder."));
    fill(past, done.length ? list(done) : el("p.quiet", filter.value ? "None matches." : "None yet."),
      listing.omitted > 0 && el("p.quiet", `${listing.omitted} older ones are not listed.`));
  };
  filter.addEventListener("input", () => show(latest));
  root.append(
    el("div.title", el("h1", "Runs"), el("a.button.primary", { href: "#/start" }, "Start a run")),
    card("In progress", now),
    el("section.card", el("div.title", el("h2", "Past runs and suites"), filter), past));
  return show;
}
