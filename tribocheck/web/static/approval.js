// Whatever writes to the archive. Each such request carries the secret from the address that `serve` printed.
"use strict";

const address = new URL(location);
if (address.searchParams.has("secret")) {
  // Unlike a cookie, this storage belongs to one port, and is never sent by itself.
  localStorage.setItem("secret", address.searchParams.get("secret"));
  address.searchParams.delete("secret");
  history.replaceState(null, "", address);
}

function write(path, body, button, place) {
  button.disabled = true;
  place.textContent = words.working;
  return attempt(place, async () => {
    const headers = { "X-Tribocheck-Secret": encodeURIComponent(localStorage.getItem("secret") ?? "") };
    const answer = await (await send(path, { body, headers })).json();
    sessionStorage.setItem("told", JSON.stringify(answer));
    place.textContent = "";
    location.assign(answer.location);
  }).finally(() => (button.disabled = false));
}

for (const writing of document.querySelectorAll("form[data-writes]")) {
  writing.addEventListener("submit", (event) => {
    event.preventDefault();
    const body = new FormData(writing);
    for (const password of writing.querySelectorAll("[type=password]")) password.value = "";
    write(writing.action, body, writing.querySelector("button"), writing.querySelector(".fault"));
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
