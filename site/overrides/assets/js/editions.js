// Which edition holds on a date. Dates are YYYY-MM-DD text throughout, so no time zone can shift one.
"use strict";

(() => {
  const utc = (day) => new Date(`${day}T00:00:00Z`);
  const isDate = (day) => /^\d{4}-\d\d-\d\d$/.test(day) && !isNaN(utc(day)) && utc(day).toISOString().startsWith(day);
  const addDays = (day, count) => new Date(utc(day).getTime() + count * 864e5).toISOString().slice(0, 10);
  const inWords = (day, parts) => utc(day).toLocaleDateString("en-US", { ...parts, timeZone: "UTC" });
  const longDate = (day) => inWords(day, { dateStyle: "long" });

  function today() {
    const now = new Date();
    return new Date(now.getTime() - now.getTimezoneOffset() * 6e4).toISOString().slice(0, 10);
  }

  /** Each edition's `documents` become a Map by id, in handbook order. */
  async function loadBook(id) {
    const book = await tariff.load(id, "book.js");
    const documents = (edition) => new Map(edition.documents.map((at) => [book.documents[at].id, book.documents[at]]));
    return { ...book, editions: book.editions.map((edition) => ({ ...edition, documents: documents(edition) })) };
  }

  const named = (book, name) => book.editions.find((edition) => edition.name === name);
  const approved = (book) => book.editions.filter((edition) => edition.status === "approved");

  function holding(editions, day) {
    const before = editions.findLast((edition) => edition.effective <= day);
    return before && (!before.until || day <= before.until) ? before : undefined;
  }

  /** Null while the edition is open-ended. */
  function lastDay(editions, edition) {
    const next = editions[editions.indexOf(edition) + 1];
    return [edition.until, next && addDays(next.effective, -1)].filter(Boolean).sort()[0] ?? null;
  }

  function noEdition(book, day) {
    const before = book.editions.findLast((edition) => edition.effective <= day);
    const after = book.editions.find((edition) => edition.effective > day);
    const nearest = [before?.until, after?.effective].filter(Boolean).map(longDate);
    return `No edition is on record for ${longDate(day)}. Nearest on record: ${nearest.join(" and ")}.`;
  }

  function notHeld(edition, name) {
    const which = `${edition.order}, effective ${longDate(edition.effective)}`;
    return edition.extract ? `${name} is not on record in the extract of ${which}.` : `${name} is not in ${which}.`;
  }

  /** Where `current` leads: the last approved edition to have begun that holds the document, or the last full one. */
  function current(book, id) {
    const holds = book.editions.filter((edition) => (id ? edition.documents.has(id) : !edition.extract));
    const begun = holds.findLast((edition) => edition.status === "approved" && edition.effective <= today());
    return begun ?? holds[0] ?? book.editions.at(-1);
  }

  /** Those of any edition whose name, code or id passes the test, once folded: M1, m1 and "Rate M1" are one. */
  function documentsNamed(book, test) {
    const latest = new Map(book.editions.flatMap((edition) => [...edition.documents]));
    return [...latest.values()].filter((held) => [held.name, held.code, held.id].some((name) => name && test(tariff.folded(name))));
  }

  tariff.dates = { isDate, addDays, inWords, longDate, today };
  tariff.editions = {
    loadBook, named, approved, holding, lastDay, noEdition, notHeld, current, documentsNamed,
    inForce: (book) => holding(approved(book), today()),
    label: (edition) => {
      const remarks = [edition.order, edition.status !== "approved" && edition.status, edition.extract && "extract"];
      return `${longDate(edition.effective)} (${remarks.filter(Boolean).join(", ")})`;
    },
    pageOf: (book, edition, id) => tariff.address(book.id, edition.name, `${edition.documents.get(id)?.page ?? "index"}.html`),
  };
})();
