// Sends the form to the server and shows what comes back. It calculates nothing and has no wording of its own.
"use strict";

const PAUSE = 200; // ms after the last keystroke

const words = document.body.dataset;
const language = document.documentElement.lang;

// The server's answer, or an error that says in its words why there is none.
async function send(path, options) {
  const response = await fetch(path, { method: "POST", ...options });
  if (response.ok) return response;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  throw new Error(page.querySelector(".problems")?.textContent ?? words.noAnswer);
}

// Runs `work`, and puts the cause into `place` if it fails. An answer to older inputs is aborted, never shown.
async function attempt(place, work) {
  try {
    await work();
  } catch (error) {
    if (error.name !== "AbortError") place.textContent = error instanceof TypeError ? words.noAnswer : error.message;
  }
}

async function save(response) {
  const name = response.headers.get("Content-Disposition").match(/filename\*=UTF-8''(.+)|filename="?([^";]+)"?$/);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = decodeURIComponent(name[1] ?? name[2]);
  link.click();
}

const opener = document.getElementById("open");
opener.addEventListener("change", () => opener.submit());

const form = document.getElementById("case");
if (form) followForm();
drawSketches();

// One at a time, which leaves the server free for a click. Within the page, since a picture would lack its fonts.
async function drawSketches() {
  for (const place of document.querySelectorAll("[data-sketch]")) {
    const response = await fetch(`/sketch/${place.dataset.sketch}?language=${language}`).catch(() => null);
    place.innerHTML = response?.ok ? await response.text().catch(() => "") : "";
  }
}

function followForm() {
  const [result, charts, overrides, downloadState] = [
    "result", "charts", "overrides", "download-state",
  ].map((id) => document.getElementById(id));
  const fields = () => new URLSearchParams(new FormData(form));
  let shown; // the inputs that the requests under way belong to
  let requests = new AbortController();
  let timer;

  const post = (path) => send(path, { body: fields(), signal: requests.signal });

  function offerNote(sound) {
    for (const button of document.querySelectorAll("[data-needs-result]")) button.disabled = !sound;
  }

  function showFaults(faults) {
    const rows = [...form.querySelectorAll("[data-field]")].map((row) => [row.dataset.field, row]);
    rows.push(...[...overrides.children].map((row, index) => [`override.${index}`, row]));
    for (const [name, row] of rows) {
      const text = (faults[name] ?? []).join(" ");
      row.querySelector(".fault").textContent = text;
      document.getElementById(name)?.setAttribute("aria-invalid", Boolean(text));
      if (text && row.closest("details")) row.closest("details").open = true;
    }
  }

  function showHints(hints) {
    for (const input of form.querySelectorAll("[data-hint]")) {
      input.placeholder = hints[input.id] ? `${form.dataset.fromMaterial}: ${hints[input.id]}` : input.dataset.hint;
    }
  }

  async function check() {
    const answer = await (await post(`/check?language=${language}`)).json();
    showFaults(answer.faults);
    showHints(answer.hints);
    result.innerHTML = answer.html;
    offerNote(answer.sound);
    if (answer.sound) attempt(charts, async () => (charts.innerHTML = (await (await post("/charts")).json()).html));
  }

  function changed() {
    if (fields().toString() === shown) return;
    shown = fields().toString();
    // The old verdict goes at once, before anything is asked.
    requests.abort();
    requests = new AbortController();
    result.textContent = words.working;
    for (const place of [charts, downloadState, ...form.querySelectorAll(".sizing")]) place.textContent = "";
    offerNote(false);
    form.dispatchEvent(new Event("case-changed"));
    clearTimeout(timer);
    timer = setTimeout(() => attempt(result, check), PAUSE);
  }

  function size(button) {
    const place = button.closest(".row").querySelector(".sizing");
    place.textContent = words.working;
    attempt(place, async () => (place.innerHTML = (await (await post(`/size/${button.dataset.size}`)).json()).html));
  }

  async function download(path) {
    downloadState.textContent = words.working;
    await save(await post(path));
    downloadState.textContent = "";
  }

  // Unfolds and marks the inputs that would cover an omission.
  function leadTo(names) {
    for (const row of form.querySelectorAll(".wanted")) row.classList.remove("wanted");
    const inputs = names.map((name) => document.getElementById(`input.${name}`) ?? document.getElementById(name)).filter(Boolean);
    for (const input of inputs) {
      input.closest(".row").classList.add("wanted");
      if (input.closest("details")) input.closest("details").open = true;
    }
    inputs[0]?.focus();
    inputs[0]?.scrollIntoView({ block: "center" });
  }

  document.addEventListener("click", (event) => {
    const { target } = event;
    const omission = target.closest("[data-needs]");
    if (omission) {
      event.preventDefault();
      leadTo(omission.dataset.needs.split(" "));
    }
    if (target.dataset.size) size(target);
    if (target.dataset.download) attempt(downloadState, () => download(target.dataset.download));
    if (target.dataset.use) {
      const input = target.closest(".row").querySelector("input");
      input.value = target.dataset.use;
      input.focus();
    }
    if (target.id === "add-override") {
      overrides.append(document.getElementById("new-override").content.cloneNode(true));
      overrides.lastElementChild.querySelector("input").focus();
    }
    if ("remove" in target.dataset) {
      target.closest(".override").remove();
      document.getElementById("add-override").focus();
    }
    changed();
  });
  form.addEventListener("input", changed);
  form.addEventListener("change", changed);
  form.addEventListener("keydown", (event) => {
    // Enter would press the form's first button, which changes the language.
    if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
  });
  window.addEventListener("pageshow", () => {
    shown = undefined;
    changed();
  });
}
