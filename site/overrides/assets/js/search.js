// The search box, and the mark on the figure that a search came for. The index is loaded when the first letter is typed.
"use strict";

(() => {
  const { html, show } = tariff;
  const [box, field, status, list] = ["", "__input", "-result__meta", "-result__list"].map((part) =>
    document.querySelector(`.md-search${part}`),
  );
  const toggle = document.getElementById("__search");
  const HINT = "Type a schedule, an order, a figure or a question. For past rates, add a date to the schedule.";
  const MOST_SHOWN = 50;
  let answered = Promise.resolve();

  function setOpen(open) {
    if (toggle.checked !== open) toggle.click();
  }

  function start() {
    setOpen(true);
    field.focus();
    field.select();
  }

  function marked(text, query) {
    const words = query.match(/[\p{L}\d]+(?:[.,]\d+)*/gu).map((word) => word.replaceAll(".", "\\."));
    const choices = words.map((word) => (/\d/.test(word) || word.length < 3 ? `${word}(?![\\p{L}\\d])` : word));
    const pieces = text.split(new RegExp(`(?<![\\p{L}\\d])(${choices.join("|")})`, "iu"));
    return pieces.map((piece, at) => (at % 2 ? html("mark", {}, piece) : piece));
  }

  /** A result of the full text knows which words matched: other forms, mended typos and synonyms too. */
  function matched(text, result, query) {
    if (!result.marks) return marked(text, query);
    const pieces = text.split(/([\p{L}\d]+(?:[.,]\d+)*)/u);
    return pieces.map((piece, at) => (at % 2 && result.marks(piece) ? html("mark", {}, piece) : piece));
  }

  function about({ book, edition, since }) {
    const earlier = since ? `, and each edition back to ${tariff.dates.longDate(since.effective)}` : "";
    return edition ? `${book.label} · ${tariff.editions.label(edition)}${earlier}` : book.label;
  }

  function entry(result, query) {
    const lines = [
      html("span", { class: "result-title" }, matched(result.title, result, query)),
      result.text && html("span", {}, matched(result.text, result, query)),
      result.also && html("span", { class: "result-about" }, result.also),
      html("span", { class: "result-about" }, about(result)),
    ];
    const link = html("a", { class: "md-search-result__link", href: result.href }, lines);
    return html("li", { class: "md-search-result__item" }, link);
  }

  async function answer() {
    const query = field.value;
    try {
      const results = await tariff.find(query);
      if (query !== field.value) return;
      show(list, results.slice(0, MOST_SHOWN).map((result) => entry(result, query.normalize("NFKC"))));
      const count = tariff.count(results.length, "result") + (results.length > MOST_SHOWN ? `, of which the first ${MOST_SHOWN}` : "");
      show(status, !query.trim() ? HINT : [results.length ? `${count}.` : "Nothing matches.", results.note].filter(Boolean).join(" "));
      list.dataset.query = query;
    } catch (error) {
      if (!(error instanceof tariff.Refusal)) throw error;
      show(list);
      show(status, error.message);
    }
  }

  function step(by) {
    const stops = [field, ...list.querySelectorAll("a")];
    stops.at((stops.indexOf(document.activeElement) + by) % stops.length).focus();
  }

  function pointAt(figure) {
    const holds = (element) => element.textContent.match(/\d+(,\d{3})*(\.\d+)?/g)?.includes(figure);
    const found = ["td .figure", "p, li"].map((kind) => [...document.querySelectorAll(`.page :is(${kind})`)].filter(holds));
    const places = found.find((elements) => elements.length) ?? [];
    for (const place of places) (place.closest("td") ?? place).classList.add("found");
    places[0]?.scrollIntoView({ block: "center", inline: "center" });
  }

  if (tariff.query.figure) pointAt(tariff.query.figure);
  show(status, HINT);
  document.querySelector(".search-button").addEventListener("click", start);
  field.addEventListener("focus", () => setOpen(true));
  field.addEventListener("input", () => (answered = answer()));
  field.form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await answered;
    list.querySelector("a")?.click();
  });
  list.addEventListener("click", () => setOpen(false));
  box.addEventListener("focusout", (event) => event.relatedTarget && !box.contains(event.relatedTarget) && event.relatedTarget !== toggle && setOpen(false));
  box.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      setOpen(false);
      document.activeElement.blur();
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      step(event.key === "ArrowDown" ? 1 : -1);
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, select")) return;
    event.preventDefault();
    start();
  });
})();
