// Answers a search: codes, dates, orders and figures exactly, then the full text.
"use strict";

(() => {
  const { editions, dates, words, folded } = tariff;
  const MONTHS = "january february march april may june july august september october november december".split(" ");

  function documentResult(book, edition, id, score) {
    return { book, edition, title: edition.documents.get(id).heading, href: editions.pageOf(book, edition, id), score };
  }

  function documents(book, test) {
    return editions.documentsNamed(book, test).map(({ id, kind }) => {
      const standing = editions.current(book).documents.has(id);
      return documentResult(book, editions.current(book, id), id, 2 * standing + (kind === "schedule"));
    });
  }

  /** The day, month or year at the end of a query, and what stands before it: "M1 2023-10-15", "M1 on Oct 15, 2023". */
  function periodOf(query) {
    const lower = ` ${query.trim().toLowerCase()}`;
    const inFigures = lower.match(/ (?<year>(?:19|20)\d\d)(?:[-/](?<month>\d\d?)(?:[-/](?<day>\d\d?))?)?$/);
    const inWords = lower.match(/ (?<name>[a-z]{3,})\.?(?: (?<day>\d\d?),?)? (?<year>\d{4})$/);
    const spelt = MONTHS.findIndex((month) => inWords && month.startsWith(inWords.groups.name)) + 1;
    const found = spelt ? inWords : inFigures;
    if (!found) return undefined;
    const { year, month = spelt, day } = found.groups;
    const date = (...parts) => [year, ...parts.map((part) => String(part).padStart(2, "0"))].join("-");
    const rest = folded(lower.slice(0, found.index).replace(/ (on|in|as of)$/, ""));
    const first = date(month || 1, day ?? 1);
    return dates.isDate(first) && (rest || month) ? { rest, first, last: date(month || 12, day ?? 31) } : undefined;
  }

  /** A document, or else the contents, in each edition that holds on some day of the period. */
  function asOf(book, { rest, first, last }) {
    const holds = (edition) => {
      const day = [first, edition.effective].sort()[1];
      return day <= last && editions.holding(book.editions, day) === edition;
    };
    const holding = book.editions.filter(holds).reverse();
    if (!rest) return holding.map((edition) => orderResult(book, edition, 0));
    return editions.documentsNamed(book, (name) => name === rest).flatMap(({ id, page, heading }) => {
      const found = holding.filter((edition) => edition.documents.has(id)).map((edition) => documentResult(book, edition, id, 1));
      const href = `${tariff.address(book.id, "current", `${page}.html`)}?on=${first}`;
      return found.length ? found : { book, title: heading, text: "It is not on record for that date.", href, score: 0 };
    });
  }

  function orderResult(book, edition, score) {
    return { book, edition, title: `Order ${edition.order}`, href: editions.pageOf(book, edition), score };
  }

  /** By the whole number or a part of it. Failing that, the editions whose note cites it. */
  function orders(book, wanted) {
    const isPart = (text) => wanted.length > 5 && /\d{3}/.test(wanted) && folded(text).includes(wanted);
    const isEnd = (order) => wanted.length > 3 && words(order).at(-1) === wanted;
    const own = book.editions.filter(({ order }) => folded(order) === wanted || isPart(order) || isEnd(order));
    const score = (edition) => (folded(edition.order) === wanted ? Infinity : Date.parse(edition.effective));
    if (own.length) return own.map((edition) => orderResult(book, edition, score(edition)));
    return book.editions.filter(({ note }) => isPart(note)).map((edition) => ({ ...orderResult(book, edition, 0), text: edition.note }));
  }

  /** "sheet 12", "Leaf No. 12.1" or a whole label: the revision in force, then the others, newest first. */
  function sheets(book, query) {
    if (!book.sheets) return [];
    const parts = (text) => text.toLowerCase().match(/\d+(?:\.\d+)*|\p{L}+/gu) ?? [];
    const asked = parts(query);
    const named = asked.filter((word) => !["no", "number", ...book.sheets.nouns].includes(word));
    const answers = ({ number, label }) =>
      parts(label).join() === asked.join() ||
      ((named.length < asked.length || /\d{3}-\D/.test(number)) && [parts(number), parts(number.replace(/-\D+$/, ""))].some((each) => each.join() === named.join()));
    const now = book.editions.indexOf(editions.current(book));
    const found = book.sheets.revisions.filter(answers).map(({ label, subject, page, history, ...held }) => {
      const [first, last] = [held.first, held.last].map((name) => book.editions.indexOf(editions.named(book, name)));
      const inForce = first <= now && now <= last;
      const edition = book.editions[inForce ? now : last];
      const [path, anchor] = page.split("#");
      const href = `${tariff.address(book.id, edition.name, ...path.split("/"))}#${anchor}`;
      const text = inForce ? subject : `${subject} (${last < now ? "cancelled" : "not yet in force"})`;
      return { book, edition, title: label, text, href, history, score: inForce ? book.editions.length + 1 : last };
    });
    const histories = [...new Set(found.map(({ history }) => history))].map((history) => ({
      book,
      title: "History of this sheet",
      href: tariff.address(book.id, "history", "sheets", `${history}.html`),
      score: found.length > 1 ? book.editions.length : -1,
    }));
    return [...found, ...histories];
  }

  /** The digits of a query that is one figure, however it is dressed: $23.98, (0.5624), 4.7411 ¢/m³. */
  function digitsOf(query) {
    const found = query.trim().match(/^[-−(+$ ]*(\d[\d,]*(?:\.\d*)?|\.\d+)\)? *(?:[¢%$/].*|cents?.*|per .*|m[3³]|GJ)?$/i);
    if (!found || /^0\d/.test(found[1])) return undefined;
    const [whole, part = ""] = found[1].replaceAll(",", "").split(".");
    return `${whole || "0"}.${part.replace(/0+$/, "")}`.replace(/\.$/, "");
  }

  /** One result for each page that prints a figure, however many of its charges have it. */
  async function figures(book, test) {
    const index = await tariff.load(book.id, "figures.js");
    const pages = new Map();
    for (const [title, value, shown, path, first, last] of Object.keys(index).filter(test).flatMap((digits) => index[digits])) {
      const href = `${tariff.address(book.id, ...path.split("/"))}?figure=${encodeURIComponent(shown)}`;
      const edition = book.editions[last];
      const score = Date.parse(edition.effective) - path.startsWith("history/");
      if (pages.has(href)) pages.get(href).others += 1;
      else pages.set(href, { book, edition, since: first < last && book.editions[first], title, value, others: 0, href, score });
    }
    return [...pages.values()].map(({ value, others, ...result }) => ({
      ...result,
      text: value + (others ? ` (and ${others} more on this page)` : ""),
    }));
  }

  /** Best first. Of equals, those of the book being read come first. */
  tariff.find = async (query) => {
    const wanted = words(query.slice(0, 200));
    if (!wanted.length) return [];
    const ids = [...new Set([tariff.page.book, ...tariff.page.books].filter(Boolean))];
    const books = await Promise.all(ids.map(editions.loadBook));
    const ranked = async (search) => (await Promise.all(books.map(search))).flat().sort((a, b) => b.score - a.score || 0);
    const [key, digits, period] = [wanted.join(""), digitsOf(query), periodOf(query)];
    const exact = await ranked((book) => documents(book, (name) => name === key));
    const dated = period ? await ranked((book) => asOf(book, period)) : [];
    const issued = await ranked((book) => orders(book, key));
    const amounts = digits ? await ranked((book) => figures(book, (each) => each === digits)) : [];
    // What is only begun, as 4.74 for 4.7411 or M5 for M5A, is offered where nothing matches exactly.
    const typed = !amounts.length && digits && query.replaceAll(",", "").match(/(\d*)(\.\d+)/);
    const longer = typed ? await ranked((book) => figures(book, (each) => each.startsWith((typed[1] || "0") + typed[2]))) : [];
    const isCode = !exact.length && /^\D+\d/.test(key);
    const begun = isCode ? await ranked((book) => documents(book, (name) => name.startsWith(key))) : [];
    const leaves = await ranked((book) => sheets(book, query.slice(0, 200)));
    const { results: text, note } = await tariff.findText(books, wanted, leaves.length + exact.length + dated.length + issued.length > 0);
    const first = [...leaves, ...exact, ...dated, ...issued, ...amounts, ...begun];
    const pageOf = (result) => result.href.split(/[?#]/)[0];
    const listed = new Set(first.map(pageOf));
    return Object.assign([...first, ...text.filter((result) => !listed.has(pageOf(result))), ...longer], { note });
  };
})();
