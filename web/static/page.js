// Every form works without this. It only fetches the same pages, and puts their parts in place.
"use strict";

const PAUSE = 300;
const WORDS = document.body.dataset;
const byId = (id) => document.getElementById(id);
const latest = new WeakMap();
let timer;
// A download that was asked for while the answer was changing.
let waitingDownload;

document.documentElement.classList.add("has-script");

// Resolves to null if a newer request for the same place has been made meanwhile.
async function fetchPage(place, address, body) {
  latest.get(place)?.abort();
  const control = new AbortController();
  latest.set(place, control);
  place.setAttribute("aria-busy", "true");
  place.dataset.working = WORDS.working;
  let page;
  try {
    const reply = await fetch(address, { method: body ? "POST" : "GET", body, signal: control.signal });
    page = new DOMParser().parseFromString(await reply.text(), "text/html");
  } catch {
    page = document.implementation.createHTMLDocument();
    page.body.append(Object.assign(page.createElement("div"), { id: "reply" }));
    page.body.firstChild.append(Object.assign(page.createElement("p"), { className: "problem", textContent: WORDS.gone }));
  }
  if (control.signal.aborted) return null;
  place.removeAttribute("aria-busy");
  return page;
}

function fieldsOf(form, button) {
  const fields = new URLSearchParams(new FormData(form));
  if (button?.name) fields.append(button.name, button.value);
  return fields;
}

function copyLiveParts(page) {
  for (const fresh of page.querySelectorAll("[data-live]")) {
    const old = byId(fresh.id);
    if (!old) continue;
    for (const { name, value } of fresh.attributes) old.setAttribute(name, value);
    old.replaceChildren(...fresh.childNodes);
  }
}

// The answer follows the form, or the enquiry's words.
async function follow(form, withNewFields, button) {
  const answer = byId("answer");
  const fields = fieldsOf(form, button);
  const focused = document.activeElement.id;
  if (!withNewFields) fields.append("_live", "1");
  // Fields that are about to be replaced take no typing, which would be lost or misread.
  byId("inputs").inert = withNewFields;
  const page = await fetchPage(answer, "/consult", fields);
  if (!page) return;
  byId("inputs").inert = false;
  if (!page.getElementById("answer")) {
    answer.replaceChildren(...page.querySelectorAll(".problem"));
    byId("gist-text").textContent = WORDS.noAnswer;
    return;
  }
  const kept = [...answer.querySelectorAll("[data-kept]")];
  const typingIn = document.activeElement.id || (withNewFields && focused);
  if (withNewFields) {
    byId("inputs").replaceChildren(...page.getElementById("inputs").childNodes);
    document.querySelector("h1").textContent = page.querySelector("h1").textContent;
  }
  copyLiveParts(page);
  for (const { id, value, checked } of kept) {
    const control = byId(id);
    if (control && (!control.options || [...control.options].some((option) => option.value === value))) {
      Object.assign(control, { value, checked });
    }
  }
  for (const control of byId("inputs").querySelectorAll("[aria-describedby]")) {
    const note = byId(control.getAttribute("aria-describedby"));
    control.ariaInvalid = note.classList.contains("error") ? "true" : null;
    if (note.matches(".error, .needed")) control.closest("details")?.setAttribute("open", "");
  }
  if (typingIn) byId(typingIn)?.focus({ preventScroll: true });
  history.replaceState(null, "", answer.dataset.link);
  showBandsSoon();
  byId(waitingDownload)?.click();
  waitingDownload = null;
}

async function fill(place, address, fields) {
  const page = await fetchPage(place, address, fields);
  if (page) place.replaceChildren(...page.getElementById("reply").childNodes);
}

// The bands take a second or two, so they wait until they can be seen and the typing has paused.
const bandsWatcher = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting) continue;
    bandsWatcher.unobserve(target);
    setTimeout(() => {
      if (target.isConnected && !latest.has(byId(target.dataset.fills))) target.requestSubmit();
    }, 2 * PAUSE);
  }
});

function showBandsSoon() {
  bandsWatcher.disconnect();
  for (const form of document.querySelectorAll("[data-by-itself]")) bandsWatcher.observe(form);
}

function toggleReasons(button) {
  const holder = button.closest("li, dd, .statement");
  const wasOpen = button.ariaExpanded === "true";
  holder.querySelector(":scope > .opened")?.remove();
  for (const other of holder.querySelectorAll("[aria-expanded]")) other.ariaExpanded = "false";
  if (wasOpen) return;
  const place = document.createElement("div");
  place.className = button.matches(".why") ? "opened why-opened filled" : "opened filled";
  button.ariaExpanded = "true";
  holder.append(place);
  fill(place, button.getAttribute("formaction"), fieldsOf(button.form, button));
}

function offerAnother(input) {
  const all = input.parentElement.querySelectorAll("input");
  if (input !== all[all.length - 1] || !input.value) return;
  const another = input.cloneNode();
  Object.assign(another, { id: `${all[0].id}-${all.length}`, value: "", placeholder: WORDS.another });
  another.ariaLabel = `${all[0].labels[0].textContent} ${all.length + 1}`;
  input.after(another);
}

document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-many]")) offerAnother(target);
  if (target.id === "varied") target.form.requestSubmit();
  if (!target.form?.matches("#inputs, #words")) return;
  const form = target.form;
  clearTimeout(timer);
  latest.get(byId("answer"))?.abort();
  byId("answer").setAttribute("aria-busy", "true");
  if (target.id === "units") return follow(form, true);
  byId("inputs").inert = form.id === "words";
  timer = setTimeout(() => follow(form, form.id === "words"), PAUSE);
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  if (form.id === "report" && byId("answer").ariaBusy) {
    waitingDownload = submitter.id;
  } else if (submitter?.matches("[data-opens]")) {
    toggleReasons(submitter);
  } else if (form.dataset.fills) {
    fill(byId(form.dataset.fills), form.getAttribute("action"), fieldsOf(form));
  } else if (form.matches("#inputs, #words")) {
    clearTimeout(timer);
    follow(form, true, submitter);
  } else {
    return;
  }
  event.preventDefault();
});

document.addEventListener("click", async ({ target }) => {
  const field = byId(target.closest("a[href^='#f-']")?.getAttribute("href").slice(1));
  field?.closest("details")?.setAttribute("open", "");
  if (target.dataset.copies) {
    byId(target.dataset.copies).select();
    await navigator.clipboard.writeText(byId(target.dataset.copies).value);
    target.textContent = WORDS.copied;
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-sends]") && target.files.length) target.form.requestSubmit();
});

for (const zone of document.querySelectorAll(".drop")) {
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    const input = zone.querySelector("input");
    input.files = event.dataTransfer.files;
    input.form.requestSubmit();
  });
}

async function watchProgress() {
  const page = await fetchPage(byId("progress"), location.pathname);
  if (!page.querySelector("[data-running]")) return location.reload();
  copyLiveParts(page);
  setTimeout(watchProgress, 2 * PAUSE);
}

if (document.querySelector("[data-running]")) setTimeout(watchProgress, PAUSE);
if (byId("answer")) history.replaceState(null, "", byId("answer").dataset.link + location.hash);
showBandsSoon();
