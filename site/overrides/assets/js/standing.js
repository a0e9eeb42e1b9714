// The top of an edition's pages: where the edition stands today, and the date picker.
"use strict";

(async () => {
  const { page, editions, link, show, html } = tariff;
  const { longDate, today, isDate } = tariff.dates;
  if (!page.edition) return;
  const book = await editions.loadBook(page.book);
  const edition = editions.named(book, page.edition);
  const held = edition.documents.get(page.document);
  const answer = document.getElementById("date-answer");

  /** A rider may start and expire on dates of its own, within its edition's. */
  function outOfForce(day) {
    if (held?.expires && day > held.expires) return `${held.name} expired on ${longDate(held.expires)}.`;
    return held?.starts && day < held.starts && `${held.name} starts on ${longDate(held.starts)}.`;
  }

  function standing() {
    const approved = editions.approved(book);
    const last = editions.lastDay(approved, edition);
    const latest = editions.current(book, held?.id);
    const toCurrent = link(editions.pageOf(book, latest, held?.id), "Open the current version.");
    if (edition.effective > today()) {
      return ["Upcoming.", `This edition takes effect on ${longDate(edition.effective)}. `, latest !== edition && toCurrent];
    }
    if (edition === editions.inForce(book)) {
      const lapse = outOfForce(today());
      return lapse ? ["Not in force.", lapse] : ["In force.", last && `This edition holds until ${longDate(last)}.`];
    }
    const later = approved.slice(approved.indexOf(edition) + 1).filter((each) => each.effective <= today());
    const successor = later.findLast((each) => !each.extract || each.documents.has(held?.id));
    if (!successor) {
      return ["Latest on record.", `The record ends on ${longDate(last)}, so rates may have changed since.`];
    }
    const span = last < edition.effective
      ? "This edition was replaced on the day that it took effect. "
      : `This edition is on record from ${longDate(edition.effective)} to ${longDate(last)}. `;
    const withdrawn = held && !successor.documents.has(held.id);
    const onward = withdrawn ? link(editions.pageOf(book, successor), editions.notHeld(successor, held.name)) : toCurrent;
    return ["Superseded.", span, onward];
  }

  function open(day) {
    const target = editions.holding(book.editions, day);
    if (!target) return show(answer, editions.noEdition(book, day));
    if (held && !target.documents.has(held.id)) {
      return show(answer, `${editions.notHeld(target, held.name)} `, link(editions.pageOf(book, target), "Open that edition."));
    }
    const summary = tariff.address(book.id, target.name, "changes", "index.html");
    const same = page.kind === "changes" ? summary : editions.pageOf(book, target, held?.id);
    const here = target === edition ? location.pathname : same;
    show(answer);
    location.assign(`${here}?on=${day}${location.hash}`);
  }

  // A draft or a proposal is so on any date, and the page already says it.
  if (edition.status === "approved") {
    const [state, ...rest] = standing();
    const notice = document.getElementById("edition-standing");
    show(notice, html("strong", {}, state), " ", rest);
    notice.classList.toggle("calm", ["In force.", "Latest on record."].includes(state));
  }
  const picker = document.getElementById("date-picker");
  const field = document.getElementById("as-of");
  const holdsOn = (day) => isDate(day) && editions.holding(book.editions, day) === edition;
  field.value = [tariff.query.on, today()].find(holdsOn) ?? edition.effective;
  picker.hidden = false;
  const lapse = field.value === tariff.query.on && field.value !== today() && outOfForce(field.value);
  if (lapse) show(answer, `Not in force on ${longDate(field.value)}. ${lapse}`);
  picker.addEventListener("submit", (event) => {
    event.preventDefault();
    open(field.value);
  });
  for (const calculator of document.querySelectorAll('.actions a[href*="calculator.html"]')) {
    const target = new URL(calculator.href);
    target.searchParams.set("on", field.value);
    calculator.href = target;
  }
})();
