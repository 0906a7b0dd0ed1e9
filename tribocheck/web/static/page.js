// What every page needs to ask the server. No script calculates anything, or has wording of its own.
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

// The server would break off a far larger upload without a word.
const isTooLarge = (file) => file?.size > Number(words.largest);

const opener = document.getElementById("open");
opener.addEventListener("change", ({ target }) => {
  if (isTooLarge(target.files[0])) document.getElementById("too-large").textContent = words.tooLarge;
  else opener.submit();
});

const form = document.getElementById("case");
