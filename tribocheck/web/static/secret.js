// Whatever reaches the folder or writes to the archive. Each such request carries the secret from the address that `serve` printed.
"use strict";

const address = new URL(location);
if (address.searchParams.has("secret")) {
  // Unlike a cookie, this storage belongs to one port, and is never sent by itself.
  if ("secretIsRight" in words) localStorage.setItem("secret", address.searchParams.get("secret"));
  address.searchParams.delete("secret");
  history.replaceState(null, "", address);
}

const secret = () => localStorage.getItem("secret") ?? "";
const sendWithSecret = (path, body) => send(path, { body, headers: { "X-Tribocheck-Secret": encodeURIComponent(secret()) } });

// `afterDownload` is what to say once the answer, a file, has been saved.
function write(path, body, button, place, afterDownload) {
  button.disabled = true;
  place.textContent = words.working;
  return attempt(place, async () => {
    if ([...body.values()].some(isTooLarge)) throw new Error(words.tooLarge);
    const response = await sendWithSecret(path, body);
    let answer = { location: location.pathname + location.search, done: [afterDownload], warnings: [] };
    if (afterDownload) {
      await save(response);
      await new Promise((resume) => setTimeout(resume, 5 * PAUSE)); // leaving the page at once may cancel it
    } else {
      answer = await response.json();
    }
    sessionStorage.setItem("told", JSON.stringify(answer));
    place.textContent = "";
    delete form?.dataset.unsaved; // the filed note carries the case
    location.assign(answer.location);
  }).finally(() => (button.disabled = false));
}

for (const writing of document.querySelectorAll("form[data-writes]")) {
  writing.addEventListener("submit", (event) => {
    event.preventDefault();
    if (writing.dataset.confirm && !confirm(writing.dataset.confirm)) return;
    const body = new FormData(writing);
    for (const password of writing.querySelectorAll("[type=password]")) password.value = "";
    write(writing.action, body, writing.querySelector("button"), writing.querySelector(".fault"), writing.dataset.downloads);
  });
}

const cases = document.getElementById("cases");
if (cases) {
  attempt(cases, async () => (cases.innerHTML = (await (await sendWithSecret(`/folder/list?language=${language}`)).json()).html));
  cases.addEventListener("formdata", ({ formData }) => formData.set("secret", secret()));
}

const saveState = document.getElementById("save-state");
if (saveState) {
  form.addEventListener("case-changed", () => (saveState.textContent = ""));
  document.getElementById("save").addEventListener("click", () => {
    saveState.className = "fault";
    attempt(saveState, async () => {
      const answer = await (await sendWithSecret(`/folder/save?language=${language}`, new FormData(form))).json();
      for (const id of ["file", "digest"]) document.getElementById(id).value = answer[id];
      delete form.dataset.unsaved;
      Object.assign(saveState, { className: "minor", textContent: answer.said });
    });
  });
}

document.getElementById("file-note")?.addEventListener("click", ({ target }) => {
  const place = document.getElementById("download-state");
  write(`/approval/file-case?language=${language}`, new FormData(form), target, place);
});

// What the last write had to say, on the page that it led to.
const told = JSON.parse(sessionStorage.getItem("told"));
sessionStorage.removeItem("told");
if (told?.location === location.pathname + location.search) {
  for (const [id, lines] of [["done", told.done], ["doubts", told.warnings]]) {
    const items = lines.map((textContent) => Object.assign(document.createElement("li"), { textContent }));
    document.getElementById(id).append(...items);
  }
}
