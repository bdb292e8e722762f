// Requests to the console, with its token.
const KEY = "cellrig-token";
const PATIENCE_MS = 4000;

const hasToken = () => localStorage.getItem(KEY) !== null;
export const keepToken = (token) => localStorage.setItem(KEY, token);

/** Gives the reply's JSON. A refusal throws an error with its status; no contact, one without. */
export async function call(method, path, body, patience = 30000) {
  const headers = { "Content-Type": "application/json" };
  if (hasToken()) headers.Authorization = `Bearer ${localStorage.getItem(KEY)}`;
  const reply = await fetch(path, { method, headers, body: body && JSON.stringify(body), signal: AbortSignal.timeout(patience) });
  const json = await reply.json();
  document.getElementById("token").hidden = reply.headers.get("Cellrig-Token") !== "none";
  if (!reply.ok) throw Object.assign(new Error(json.error), { status: reply.status });
  return json;
}

/** Gives an order to a run. One that did not get there is said aloud. */
export async function order(id, what, body) {
  const trouble = document.getElementById("trouble");
  try {
    await call("POST", `/api/runs/${encodeURIComponent(id)}/${what}`, body, PATIENCE_MS);
    trouble.hidden = true;
  } catch (error) {
    trouble.textContent = `The order “${what}” was not taken: ${error.message}`;
    trouble.hidden = false;
  }
}

/** Asks again and again, one request at a time, until the signal aborts. `show` gives the next wait in ms. */
export async function poll(path, signal, show, refused) {
  while (!signal.aborted) {
    let wait = 1500;
    const answer = await call("GET", path, undefined, PATIENCE_MS).then((json) => ({ json }), (error) => ({ error }));
    if (signal.aborted) return;
    const lost = Boolean(answer.error) && !answer.error.status;
    document.getElementById("lost").hidden = !lost;
    document.body.classList.toggle("lost", lost);
    if (answer.json) wait = show(answer.json);
    else if (!lost) refused?.(answer.error);
    await new Promise((done) => setTimeout(done, wait));
  }
}

export const fileLink = (path, name) => `/files/${path.split("/").map(encodeURIComponent).join("/")}/${name}`;
