// What every script shares. They are plain scripts, and so is the data, because a page that is opened from a file
// share may neither import modules nor fetch files.
"use strict";

const tariff = (() => {
  const page = JSON.parse(document.getElementById("page-facts").textContent);
  const root = new URL(`${page.root}/`, location.href);
  const requests = new Map();

  const address = (...steps) => new URL(steps.map(encodeURIComponent).join("/"), root).href;

  /** The value that a data file hands to `tariff.data`. */
  function load(...steps) {
    const path = address(...steps);
    if (!requests.has(path)) {
      const request = new Promise((resolve, reject) => {
        const script = document.createElement("script");
        // A browser must not price with rates that it stored before the site was last published.
        script.src = `${path}?minute=${Math.floor(Date.now() / 60000)}`;
        script.onload = () => resolve(script.value);
        script.onerror = () => {
          requests.delete(path);
          reject(new Refusal(`${steps.join("/")} could not be loaded. Check the connection, then reload the page.`));
        };
        document.head.append(script);
      });
      requests.set(path, request);
    }
    return requests.get(path);
  }

  /** Something to tell the reader, rather than a fault in the site. `input` names the field to mend. */
  class Refusal extends Error {
    constructor(message, input) {
      super(message);
      this.input = input;
    }
  }

  /** An element. Strings among its children are always text; empty children and attributes are left out. */
  function fill(element, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
    }
    element.append(...children.flat(Infinity).filter(Boolean));
    return element;
  }
  const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
  const svg = (tag, attributes = {}, ...children) =>
    fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
  const show = (element, ...children) => element.replaceChildren(...children.flat(Infinity).filter(Boolean));

  function table(head, rows, caption) {
    const titles = head.map(([title, kind]) => html("th", { scope: "col", class: kind }, title));
    const body = [caption && html("caption", {}, caption), html("thead", {}, html("tr", {}, titles)), html("tbody", {}, rows)];
    return html("div", { class: "table" }, html("div", { class: "scroller", tabindex: 0 }, html("table", { class: "drawn" }, body)));
  }

  /** A cell for a figure. A closing parenthesis hangs, so that the digits line up. */
  const figure = (text) => html("td", { class: text.endsWith(")") ? "number credit" : "number" }, text);

  function setOptions(select, options, wanted) {
    show(select, options.map(([value, label]) => html("option", { value }, label)));
    if (options.some(([value]) => value === wanted)) select.value = wanted;
  }

  function keepInAddress(values) {
    history.replaceState(null, "", `?${new URLSearchParams(values)}`);
  }

  /** In lower case and without accents. A figure stays whole: 1,250.5 is the word 1250.5. */
  function words(text) {
    const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
    return plain.replace(/(\d),(?=\d{3})/g, "$1").match(/[\p{L}\d]+(?:\.\d+)*/gu) ?? [];
  }

  return {
    page, address, load, Refusal, html, svg, show, table, figure, setOptions, keepInAddress, words,
    folded: (text) => words(text).join(""),
    query: Object.assign(Object.create(null), Object.fromEntries(new URLSearchParams(location.search))),
    data: (value) => (document.currentScript.value = value),
    link: (href, ...children) => html("a", { href }, children),
    count: (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`,
  };
})();
