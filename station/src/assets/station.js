// Every page works without this script. It computes nothing: it asks the station, and shows the answer in place.
"use strict";

{
  const OVERVIEW_INTERVAL = 15000;
  const MEASUREMENT_INTERVAL = 700;
  const SESSION_TRUSTED_FOR = 10000;
  const editor = document.getElementById("editor");
  /** Counts what the user types, so that an answer to an older state of the form is not shown. */
  let edits = 0;
  let unsaved = false;
  /** When the session was last known to be alive. */
  let confirmed = Date.now();
  let queue = Promise.resolve();

  /** @param {string} url @param {RequestInit} options @returns {Promise<Response | null>} */
  const ask = async (url, options) => {
    const response = await fetch(url, options).catch(() => null);
    // A form with faults in it comes back as 422.
    const answered = response !== null && (response.ok || response.status === 422);
    document.getElementById("offline").hidden = answered;
    return answered ? response : null;
  };

  /** @param {Response | null} response @returns {Promise<Document | null>} */
  const parse = async (response) => response && new DOMParser().parseFromString(await response.text(), "text/html");

  /** Gives the forms the token of a login in another tab; tells whether there is a session. @returns {Promise<boolean>} */
  const renewSession = async () => {
    const response = await ask("/password", {});
    const alive = response !== null && !response.redirected;
    document.getElementById("expired").hidden = !response?.redirected;
    document.querySelector(".banner.broken[id]:not([hidden])")?.scrollIntoView({ block: "nearest" });
    confirmed = alive ? Date.now() : 0;
    if (!alive) return false;
    const { value } = (await parse(response)).querySelector("[name=csrf]");
    document.querySelectorAll("[name=csrf]").forEach((own) => (own.value = value));
    return true;
  };

  /** Keeps the focus, and what was opened or scrolled. @param {HTMLElement} old @param {HTMLElement} fresh */
  const replace = (old, fresh) => {
    const focused = document.activeElement;
    const { id, selectionStart, selectionEnd } = focused;
    const states = [...old.querySelectorAll(".scroll, .unfold, details")].map((own) => [own.scrollLeft, own.checked, own.open]);
    old.replaceWith(fresh);
    fresh.querySelectorAll(".scroll, .unfold, details").forEach((own, index) => {
      const [scrollLeft, checked, open] = states[index] ?? [];
      Object.assign(own, { scrollLeft, checked, open: own.open || open });
    });
    if (focused.isConnected) return;
    const again = document.getElementById(id) ?? fresh.querySelector("button[id^='add.']");
    again?.focus({ preventScroll: true });
    if (typeof selectionStart === "number") again?.setSelectionRange?.(selectionStart, selectionEnd);
  };

  /** @param {Document} page */
  const showLiveParts = (page) => {
    for (const old of document.querySelectorAll("[data-live], .fault, .doubt")) {
      const fresh = page.getElementById(old.id);
      if (fresh && fresh.innerHTML !== old.innerHTML) old.innerHTML = fresh.innerHTML;
    }
    for (const control of document.querySelectorAll("[aria-describedby]")) {
      control.setAttribute("aria-invalid", String(Boolean(document.getElementById(`${control.id}-fault`)?.textContent)));
    }
  };

  /** @param {string} action @param {boolean} isRetry @returns {Promise<void>} */
  const send = async (action, isRetry = false) => {
    const [body, seen] = [new FormData(editor), edits];
    const quiet = action === "refresh";
    body.set("action", action);
    if (quiet) editor.querySelectorAll("[type=file]").forEach((input) => body.delete(input.name));
    const page = await parse(await ask(editor.getAttribute("action"), { method: "POST", body }));
    if (!page && !isRetry && (await renewSession())) return send(action, true);
    if (!page?.getElementById("tables")) return undefined;
    if (seen !== edits) return send(action);
    const [old, fresh] = [document, page].map((own) => own.getElementById("tables"));
    if (action.startsWith("paste.")) old.querySelectorAll("details").forEach((own) => (own.open = false));
    if (!quiet || old.dataset.shape !== fresh.dataset.shape) replace(old, document.importNode(fresh, true));
    showLiveParts(page);
    if (!quiet && /^(calculate|paste)/.test(action)) showFirstFault();
    return undefined;
  };

  /** @param {string} action @returns {Promise<void>} */
  const enqueue = (action) => (queue = queue.then(() => send(action), () => send(action)));

  const showFirstFault = () => {
    document.querySelector("#faults .notice")?.scrollIntoView({ block: "nearest" });
    document.querySelector("[aria-invalid=true]")?.focus();
  };

  const watchMeasurement = async () => {
    const bar = document.querySelector("[data-watch]");
    if (!bar) return;
    const state = await (await ask(bar.dataset.watch, { headers: { "x-refresh": "1" } }))?.json();
    if (typeof state?.percent === "number") bar.value = state.percent;
    if (state && (!state.running || state.last_run > Number(editor.elements.last_run.value))) await enqueue("refresh");
    setTimeout(watchMeasurement, MEASUREMENT_INTERVAL);
  };

  const refreshOverview = async () => {
    const page = await parse(await ask("/", { headers: { "x-refresh": "1" } }));
    // Not under the fingers of someone who is moving through it by keyboard.
    if (page && !document.activeElement.closest("[data-refresh]")) showLiveParts(page);
  };

  /** Fills the cells to the right of `start` and below it; tells whether they fit. @param {HTMLInputElement} start @param {string[][]} rows @returns {boolean} */
  const spread = (start, rows) => {
    const [, table, firstRow] = start.name.split(".");
    const shown = [...start.closest("tr").querySelectorAll("input, select")].filter((own) => own.offsetParent);
    const columns = shown.slice(shown.indexOf(start)).map((own) => own.type === "text" && own.name.split(".")[3]);
    const hasNumber = (cells) => cells.some((cell) => /^\s*[-−+]?\d/.test(cell));
    const hasHeading = !hasNumber(rows[0]) && rows.some(hasNumber);
    if (hasHeading || !rows.every((cells) => cells.every((_, column) => columns[column]))) return false;
    rows.forEach((cells, row) => cells.forEach((value, column) => {
      const name = `in.${table}.${Number(firstRow) + row}.${columns[column]}`;
      const added = () => start.closest("td").appendChild(Object.assign(document.createElement("input"), { type: "hidden", name }));
      (editor.elements[name] ?? added()).value = value.trim();
    }));
    return true;
  };

  // A browser would join the cells with spaces, and 1 and 234 would become 1 234.
  document.addEventListener("paste", (event) => {
    const [target, text] = [event.target, event.clipboardData.getData("text/plain")];
    const rows = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/).map((row) => row.split("\t"));
    if (!target.matches(".grid input[type=text], input.number") || rows.flat().length < 2) return;
    event.preventDefault();
    if (!target.closest(".grid")) {
      target.value = rows.flat().join("; ");
    } else if (spread(target, rows)) {
      enqueue("refresh");
    } else {
      const box = target.closest("section").querySelector("textarea");
      box.closest("details").open = true;
      box.value += text;
      box.focus();
    }
    target.dispatchEvent(new Event("input", { bubbles: true }));
  });

  document.addEventListener("input", ({ target }) => {
    edits += 1;
    unsaved ||= Boolean(target.name && target.closest("[data-guarded]"));
  });

  editor?.addEventListener("change", ({ target }) => {
    if (target.name.startsWith("in.")) enqueue("refresh");
  });

  document.addEventListener("submit", (event) => {
    const { target: form, submitter } = event;
    const { dataset = {}, value } = submitter ?? {};
    if ("stay" in dataset) {
      event.preventDefault();
      unsaved ||= value !== "calculate";
      enqueue(value);
    } else if ("guarded" in form.dataset && Date.now() - confirmed > SESSION_TRUSTED_FOR) {
      // Sent without a session, the form would be lost.
      event.preventDefault();
      renewSession().then((alive) => alive && form.requestSubmit(submitter?.isConnected ? submitter : null));
    } else if (dataset.confirm && !window.confirm(dataset.confirm)) {
      event.preventDefault();
    } else {
      unsaved = false;
    }
  });

  window.addEventListener("beforeunload", (event) => {
    if (unsaved) event.preventDefault();
  });

  if (document.querySelector("[data-refresh]")) setInterval(refreshOverview, OVERVIEW_INTERVAL);
  document.querySelector(".login #login")?.focus();
  if (!location.hash) showFirstFault();
  watchMeasurement();
}
