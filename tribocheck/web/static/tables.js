// A table of designs over the form's case: first how its columns are read, and then, when asked, its verdicts.
"use strict";

{
  const [chooser, panel, single, columns, verdicts, bar, state] = [
    "table-file", "table", "single", "table-columns", "table-verdicts", "table-progress", "table-state",
  ].map((id) => document.getElementById(id));
  let file; // a copy, so that the download is of the table that was shown
  let sheet = "";
  let requests = new AbortController();
  let timer;

  function post(path) {
    const body = new FormData(form);
    body.append("table", file);
    body.append("sheet", sheet);
    return send(`/table/${path}?language=${language}`, { body, signal: requests.signal });
  }

  function startOver() {
    requests.abort();
    requests = new AbortController();
    clearTimeout(timer);
    columns.textContent = verdicts.textContent = state.textContent = "";
    bar.hidden = true;
    // The verdict of the form's own case must not be taken for the table's.
    panel.hidden = !file;
    single.hidden = Boolean(file);
    if (!file) return;
    document.getElementById("table-name").textContent = file.name;
    columns.textContent = words.working;
    const read = async () => {
      columns.textContent = "";
      columns.innerHTML = (await (await post("columns")).json()).html;
    };
    timer = setTimeout(() => attempt(state, read), PAUSE);
  }

  async function take(chosen) {
    document.getElementById("too-large").textContent = isTooLarge(chosen) ? words.tooLarge : "";
    file = chosen && !isTooLarge(chosen) && new File([await chosen.arrayBuffer()], chosen.name);
    sheet = chooser.value = "";
    startOver();
  }

  async function checkRows() {
    verdicts.textContent = state.textContent = "";
    bar.removeAttribute("value");
    bar.hidden = false;
    const reader = (await post("verdicts")).body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let piece; !(piece = await reader.read()).done; ) {
      const lines = (rest + piece.value).split("\n");
      rest = lines.pop();
      for (const step of lines.map((line) => JSON.parse(line))) {
        if (step.problem) throw new Error(step.problem);
        if (step.html) return (verdicts.innerHTML = step.html);
        if (step.done) bar.value = step.done / step.total;
      }
    }
    throw new Error(words.noAnswer);
  }

  async function download(ending) {
    state.textContent = words.working;
    await save(await post(`results.${ending}`));
    state.textContent = "";
  }

  panel.addEventListener("click", async ({ target }) => {
    if (target.id === "close-table") take(undefined);
    if (target.dataset.results) attempt(state, () => download(target.dataset.results));
    if (target.id === "check-rows") {
      target.disabled = true;
      await attempt(state, checkRows);
      target.disabled = false;
      if (target.isConnected) bar.hidden = true;
    }
  });
  panel.addEventListener("change", ({ target }) => {
    sheet = target.value;
    startOver();
  });
  chooser.addEventListener("change", () => take(chooser.files[0]));
  form.addEventListener("case-changed", startOver);
  const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => holdsFiles(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  });
}
