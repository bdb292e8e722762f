// The frame: which page shows, and the stop button over all of them.
import { keepToken, order, poll } from "./api.js";
import { el, inProgress } from "./dom.js";
import { editorPage } from "./editor.js";
import { runPage } from "./run.js";
import { runsPage } from "./runs.js";
import { startPage } from "./start.js";

const main = document.querySelector("main");
const stop = document.getElementById("stop");
const tokenForm = document.getElementById("token");
let leave = new AbortController();
let listing = null;
let onListing = () => {};
let shown = null;

/** The run on the page, if it is in progress; otherwise all that are. */
function targets() {
  if (shown && inProgress(shown)) return [shown.id];
  return (listing?.runs ?? []).filter((run) => inProgress(run) && run.id !== shown?.id).map((run) => run.id);
}

function labelStop() {
  const count = targets().length;
  const own = shown && inProgress(shown);
  stop.disabled = count === 0;
  stop.textContent = own || count === 0 ? "Stop" : count === 1 ? "Stop 1 run" : `Stop ${count} runs`;
}

function route() {
  const token = /^#token=(.+)/.exec(location.hash);
  if (token) {
    keepToken(decodeURIComponent(token[1]));
    history.replaceState(null, "", "#/");
  }
  leave.abort();
  leave = new AbortController();
  shown = null;
  onListing = () => {};
  const [, page = "", name = ""] = location.hash.split("/").map(decodeURIComponent);
  const root = el("div.page");
  main.replaceChildren(root);
  document.title = "cellrig";
  for (const link of document.querySelectorAll("nav a")) {
    link.setAttribute("aria-current", link.getAttribute("href") === `#/${page === "runs" ? "" : page}` ? "page" : "false");
  }
  const refused = (error) => root.replaceChildren(el("p.notice.bad", { role: "alert" }, error.message));
  if (page === "runs") {
    runPage(root, name, leave.signal, (run) => { shown = run; labelStop(); });
  } else if (page === "start") {
    startPage(root, name).catch(refused);
  } else if (page === "editor") {
    editorPage(root, name, leave.signal).catch(refused);
  } else {
    onListing = runsPage(root);
    if (listing) onListing(listing);
  }
  labelStop();
}

stop.addEventListener("click", () => targets().forEach((id) => order(id, "stop")));
tokenForm.addEventListener("submit", (event) => {
  event.preventDefault();
  keepToken(tokenForm.querySelector("input").value.trim().replace(/.*#token=/, ""));
  tokenForm.hidden = true;
  if (!listing) route();
});
addEventListener("hashchange", route);
route();
poll("/api/runs", new AbortController().signal, (latest) => {
  listing = latest;
  document.querySelector("nav").hidden = Boolean(listing.watching);
  if (listing.watching && !location.hash.startsWith("#/runs/")) location.replace(`#/runs/${encodeURIComponent(listing.watching)}`);
  onListing(listing);
  labelStop();
  return 1000;
});
