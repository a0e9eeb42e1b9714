// Says, for each book on the page, which edition is in force today and which are to come.
"use strict";

(() => {
  const { page, editions, link, html } = tariff;
  const { longDate, today } = tariff.dates;

  async function describe(id) {
    const place = document.getElementById(`in-force-${page.books.indexOf(id)}`);
    if (!place) return;
    const book = await editions.loadBook(id);
    const to = (edition) => link(editions.pageOf(book, edition), editions.label(edition));
    const inForce = editions.inForce(book);
    const begun = editions.approved(book).filter((edition) => edition.effective <= today());
    const full = begun.findLast((edition) => !edition.extract);
    const coming = book.editions.slice(book.editions.indexOf(begun.at(-1)) + 1);
    const lines = [
      ["In force", inForce ? to(inForce) : `No approved edition is on record for today, ${longDate(today())}.`],
      !inForce && begun.length && ["Latest on record", to(begun.at(-1))],
      full && full !== begun.at(-1) && ["Latest in full", to(full)],
      ["Upcoming", coming.length ? coming.map((edition, at) => [at > 0 && html("br"), to(edition)]) : "None."],
    ];
    const terms = lines.filter(Boolean).map(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]);
    place.replaceWith(html("dl", { id: place.id, class: "in-force" }, terms));
  }

  page.books.forEach(describe);
})();
