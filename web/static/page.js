// Every form works without this. It only fetches the same pages, and puts their parts in place.
"use strict";

const PAUSE = 300;
const LONGEST_ADDRESS = 16000;
const WORDS = document.body.dataset;
const byId = (id) => document.getElementById(id);
const keptIn = (form) => [...form.querySelectorAll("[data-kept]")];
const latest = new WeakMap();
let timer;
// A button that was pressed while the answer was changing.
let waitingButton;
// The corrections that the words leave. They count once the user leaves the words, so that a
// half-typed sentence costs none.
let leftByWords;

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

// What is typed beside the answer belongs to this entry of the history, and to no other.
function remember(address) {
  const kept = { ...history.state?.kept };
  for (const control of document.querySelectorAll("[data-kept][data-touched]")) {
    kept[control.id] = { value: control.value, checked: control.checked };
  }
  try {
    history.replaceState({ kept }, "", address);
  } catch {
    // Some browsers limit how often this may be done. The next answer does it again.
  }
}

// Once they are sent, they must not come back as if they were still being typed.
function forget(ids) {
  const kept = { ...history.state?.kept };
  for (const id of ids) {
    delete kept[id];
    byId(id)?.removeAttribute("data-touched");
  }
  history.replaceState({ kept }, "");
}

// A form, a choice or the switch of language loads the page anew, which takes these over.
function handOver(sent = []) {
  sessionStorage.setItem("kept", JSON.stringify({ kept: history.state?.kept ?? {}, sent }));
  forget(sent);
}

function takeOver() {
  const { kept, sent } = JSON.parse(sessionStorage.getItem("kept")) ?? {};
  sessionStorage.removeItem("kept");
  if (!kept) return;
  history.replaceState({ kept }, "");
  if (!byId("refused")) forget(sent);
}

function restoreKept() {
  for (const [id, state] of Object.entries(history.state?.kept ?? {})) {
    const control = byId(id);
    if (control && (!control.options || [...control.options].some((option) => option.value === state.value))) {
      Object.assign(control, state).dataset.touched = "";
    }
  }
}

function caretNow() {
  const { id, selectionStart, selectionEnd, selectionDirection } = document.activeElement;
  return id ? { id, range: [selectionStart, selectionEnd, selectionDirection] } : null;
}

function putCaret(caret) {
  const control = caret && byId(caret.id);
  if (!control || control === document.activeElement) return;
  control.focus({ preventScroll: true });
  if (Number.isInteger(caret.range[0])) control.setSelectionRange(...caret.range);
}

// The answer follows the form, or the enquiry's words.
async function follow(form, withNewFields, button) {
  const answer = byId("answer");
  const fields = fieldsOf(form, button);
  const caretBefore = withNewFields ? caretNow() : null;
  if (!withNewFields) fields.append("_live", "1");
  // Fields that are about to be replaced take no typing, which would be lost or misread.
  byId("inputs").inert = withNewFields;
  const page = await fetchPage(answer, "/consult", fields);
  if (!page) return;
  byId("inputs").inert = false;
  if (byId("words")) byId("words").inert = false;
  const caret = caretNow() ?? caretBefore;
  if (!page.getElementById("answer")) {
    answer.replaceChildren(...page.querySelectorAll(".problem"));
    byId("gist-text").textContent = WORDS.noAnswer;
    return putCaret(caret);
  }
  const unfolded = [...document.querySelectorAll("details[id][open]")];
  if (withNewFields) {
    byId("inputs").replaceChildren(...page.getElementById("inputs").childNodes);
    document.querySelector("h1").textContent = page.querySelector("h1").textContent;
  }
  leftByWords = document.activeElement === byId("question") ? page.getElementById("carried") : null;
  leftByWords?.remove();
  copyLiveParts(page);
  restoreKept();
  for (const { id } of unfolded) byId(id)?.setAttribute("open", "");
  for (const control of byId("inputs").querySelectorAll("[aria-describedby]")) {
    const note = byId(control.getAttribute("aria-describedby"));
    control.ariaInvalid = note.classList.contains("error") ? "true" : null;
    if (note.matches(".error, .needed") || control.id === caret?.id) control.closest("details")?.setAttribute("open", "");
  }
  putCaret(caret);
  remember(answer.dataset.link);
  showBandsSoon();
  byId(waitingButton)?.click();
  waitingButton = null;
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

function moveToTheDuty(form) {
  const filled = keptIn(form).filter(({ value }) => value.trim());
  for (const { name, value } of filled) byId(`f-${name}`).value = value;
  forget(filled.map(({ id }) => id));
  clearTimeout(timer);
  follow(byId("inputs"), true);
}

document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-many]")) offerAnother(target);
  if (target.matches("[data-kept]")) {
    target.dataset.touched = "";
    remember();
  }
  if (target.id === "varied") target.form.requestSubmit();
  if (!target.form?.matches("#inputs, #words")) return;
  const form = target.form;
  leftByWords = null;
  clearTimeout(timer);
  latest.get(byId("answer"))?.abort();
  byId("answer").setAttribute("aria-busy", "true");
  // So that a reload before the answer has come loses nothing.
  const address = `/consult?${fieldsOf(form)}`;
  if (address.length < LONGEST_ADDRESS) remember(address);
  // Each form carries the other's entries, so one waits while the other's answer is on its way.
  const other = byId(form.id === "words" ? "inputs" : "words");
  if (other) other.inert = true;
  if (target.matches("#units, #topic")) return follow(form, true);
  timer = setTimeout(() => follow(form, form.id === "words"), PAUSE);
});

byId("words")?.addEventListener("focusout", () => {
  if (leftByWords) byId("carried").replaceWith(leftByWords);
  leftByWords = null;
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  if (form.matches("[data-waits]") && byId("answer").ariaBusy) {
    waitingButton = submitter.id;
  } else if (submitter?.matches("[data-opens]")) {
    toggleReasons(submitter);
  } else if (form.dataset.fills) {
    fill(byId(form.dataset.fills), form.getAttribute("action"), fieldsOf(form));
  } else if (form.matches("#inputs, #words")) {
    clearTimeout(timer);
    follow(form, true, submitter);
  } else if (form.matches(".closing")) {
    moveToTheDuty(form);
  } else {
    if (form.method === "post" && !form.matches("[data-downloads]")) handOver(keptIn(form).map(({ id }) => id));
    return;
  }
  event.preventDefault();
});

// A jump within the page makes no entry in the history, to which Back would return without the
// corrections made since.
function jumpTo(place) {
  place.closest("details")?.setAttribute("open", "");
  place.scrollIntoView({ block: place.matches("input, select") ? "center" : "start" });
  (place.matches("form") ? place.querySelector("input:not([type=hidden])") : place).focus({ preventScroll: true });
}

// Nor does this make an entry.
function switchLanguage(address) {
  if (byId("answer")) address.searchParams.set("back", location.pathname + location.search);
  handOver();
  location.replace(address);
}

document.addEventListener("click", async (event) => {
  const { target } = event;
  const place = byId("answer") && byId(target.closest("a[href^='#']")?.getAttribute("href").slice(1));
  if (place) {
    event.preventDefault();
    jumpTo(place);
  }
  const language = target.closest("[data-switches]");
  if (language) {
    event.preventDefault();
    switchLanguage(new URL(language.href));
  }
  if (target.closest(".desk a[href^='/consult?']")) handOver();
  if (target.dataset.copies) {
    byId(target.dataset.copies).select();
    await navigator.clipboard.writeText(byId(target.dataset.copies).value);
    target.textContent = WORDS.copied;
  }
});

document.addEventListener("change", ({ target }) => {
  byId(target.dataset.presses)?.click();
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
takeOver();
if (byId("answer")) remember(byId("answer").dataset.link + location.hash);
restoreKept();
showBandsSoon();
