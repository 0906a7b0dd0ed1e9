// Sends the form to the server, and shows what comes back.
"use strict";

{
  const [result, charts, downloadState] = ["result", "charts", "download-state"].map((id) => document.getElementById(id));
  const NO_INPUTS = ["file", "digest", "new_part"];
  const fields = () => new URLSearchParams([...new FormData(form)].filter(([name]) => !NO_INPUTS.includes(name)));
  let shown; // the inputs that the requests under way belong to
  let requests = new AbortController();
  let timer;

  const post = (path) => send(path, { body: fields(), signal: requests.signal });

  function offerNote(sound) {
    for (const button of document.querySelectorAll("[data-needs-result]")) button.disabled = !sound;
  }

  function unfold(element) {
    for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }

  function showFaults(faults) {
    const rows = [...form.querySelectorAll("[data-field]")].map((row) => [row.dataset.field, row]);
    for (const list of ["quantity", "override"]) {
      rows.push(...[...document.getElementById(list).children].map((row, index) => [`${list}.${index}`, row]));
    }
    for (const [name, row] of rows) {
      const text = (faults[name] ?? []).join(" ");
      row.querySelector(".fault").textContent = text;
      document.getElementById(name)?.setAttribute("aria-invalid", Boolean(text));
      if (text) unfold(row);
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
    if (shown !== undefined) form.dataset.unsaved = "";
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

  // Shows below a field the values that pass, or those that it may be linked to. A quantity's name is in its row.
  function ask(button) {
    const row = button.closest(".row, .added");
    const place = row.querySelector(".sizing");
    const path = button.dataset.ask + encodeURIComponent(row.querySelector('[name="quantity.name"]')?.value.trim() ?? "");
    place.textContent = words.working;
    attempt(place, async () => {
      place.innerHTML = (await (await post(`${path}?language=${language}`)).json()).html;
      place.scrollIntoView({ block: "nearest" });
    });
  }

  function use(button) {
    const row = button.closest(".row, .added");
    const field = row.querySelector("[aria-describedby], [data-takes]");
    field.value = button.dataset.use;
    field.focus();
    row.querySelector(".sizing").textContent = "";
  }

  function addRow(list) {
    const rows = document.getElementById(list);
    rows.append(document.getElementById(`new-${list}`).content.cloneNode(true));
    rows.lastElementChild.querySelector("input").focus();
  }

  // A load case may change any quantity, also one that was named a moment ago.
  function offerQuantities(select) {
    for (const { value } of form.querySelectorAll('[name="quantity.name"]')) {
      if (![...select.options].some((option) => option.value === value.trim())) select.add(new Option(value.trim()), 1);
    }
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
      unfold(input);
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
    if ("showFault" in target.dataset) form.querySelector(".fault:not(:empty)")?.parentElement.scrollIntoView({ block: "center" });
    if (target.dataset.ask) ask(target);
    if (target.dataset.download) attempt(downloadState, () => download(target.dataset.download));
    if (target.closest("[data-use]")) use(target.closest("[data-use]"));
    if (target.dataset.add) addRow(target.dataset.add);
    if (target.dataset.confirm && !confirm(target.dataset.confirm)) event.preventDefault();
    if ("remove" in target.dataset) {
      target.closest("details").querySelector("[data-add]").focus();
      target.closest(".added").remove();
    }
    changed();
  });
  form.addEventListener("focusin", ({ target }) => target.name === "override.key" && offerQuantities(target));
  form.addEventListener("input", changed);
  form.addEventListener("change", changed);
  document.addEventListener("keydown", (event) => {
    // Enter would press the form's first button, which changes the language.
    if (event.key === "Enter" && event.target.matches("input") && event.target.form === form) event.preventDefault();
  });
  form.addEventListener("submit", () => delete form.dataset.unsaved); // it comes back with all that was typed
  window.addEventListener("beforeunload", (event) => "unsaved" in form.dataset && event.preventDefault());
  window.addEventListener("pageshow", () => {
    shown = undefined;
    changed();
  });
}
