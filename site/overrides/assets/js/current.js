// A `current` address opens the edition that holds today, or on the date given as ?on=.
"use strict";

(async () => {
  const { page, editions, query } = tariff;
  const book = await editions.loadBook(page.book);
  let edition = editions.current(book, page.document);
  if (query.on) {
    const refuse = (words) => document.querySelector(".page h1").after(tariff.html("p", { class: "notice" }, words));
    if (!tariff.dates.isDate(query.on)) return refuse(`${query.on} is not a date. Write it as YYYY-MM-DD.`);
    const name = edition.documents.get(page.document)?.name;
    edition = editions.holding(book.editions, query.on);
    if (!edition) return refuse(editions.noEdition(book, query.on));
    if (name && !edition.documents.has(page.document)) return refuse(editions.notHeld(edition, name));
  }
  location.replace(editions.pageOf(book, edition, page.document) + location.search + location.hash);
})();
