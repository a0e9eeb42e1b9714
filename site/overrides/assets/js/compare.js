// Compares the rates of any two editions, by the rules of tariff_pub/diff.
"use strict";

(async () => {
  const { Exact, editions, html, show, figure, query } = tariff;
  const book = await editions.loadBook(tariff.page.book);
  const form = document.getElementById("compare-form");
  const fields = form.elements;
  let wanted = query.document ?? "";
  let turn = 0;

  /** By id, or else by code or title if only the id changed. */
  function documentPairs(old, now) {
    const byId = (side, id) => side.documents.find((each) => each.id === id);
    const gone = new Set(old.documents.filter((each) => !byId(now, each.id)));
    const pairs = now.documents.map((after) => {
      const same = (each) => each.kind === after.kind && (each.title === after.title || (after.code && each.code === after.code));
      const alike = byId(old, after.id) || now.edition.extract ? [] : [...gone].filter(same);
      if (alike.length !== 1) return [byId(old, after.id), after];
      gone.delete(alike[0]);
      return [alike[0], after];
    });
    return [...pairs, ...[...gone].map((before) => [before, undefined])];
  }

  function status(was, is) {
    if (!was || !is) return "changed";
    if (was.unknown || is.unknown) return was.amount === is.amount ? "unchanged" : "unknown";
    const same = was.amount && is.amount ? !Exact.of(was.amount).compare(Exact.of(is.amount)) : was.printed === is.printed;
    return same && was.unit === is.unit ? "unchanged" : "changed";
  }

  function lines(before, after) {
    const [was, is] = [before, after].map((each) => new Map(each?.figures.map((one) => [one.key, one])));
    return [...new Set([...is.keys(), ...was.keys()])].map((key) => ({
      was: was.get(key),
      is: is.get(key),
      status: status(was.get(key), is.get(key)),
    }));
  }

  function movement(was, is) {
    if (!was?.amount || !is?.amount || was.unit !== is.unit) return ["", ""];
    const base = Exact.of(was.amount);
    const change = Exact.of(is.amount).minus(base);
    if (change.isZero) return ["–", ""];
    const places = Math.max(...[was, is].map((each) => each.amount.split(".")[1]?.length ?? 0));
    return [change.printed(places), base.isZero ? "" : change.times(Exact.of(100)).over(base.abs()).printed(1)];
  }

  function row({ was, is }) {
    const [change, percent] = movement(was, is);
    const unit = [...new Set([was, is].filter(Boolean).map((each) => each.unit))].join(" to ");
    const figures = [was?.printed ?? "new", change, is?.printed ?? "withdrawn", percent];
    return html("tr", {}, html("th", { scope: "row" }, (is ?? was).label), html("td", {}, unit), figures.map(figure));
  }

  function section(old, now, [before, after], rows) {
    const [side, held] = after ? [now, after] : [old, before];
    const title = held.kind === "clauses" ? held.heading : tariff.link(editions.pageOf(book, side.edition, held.id), held.heading);
    const titles = [old.edition.order, "Change", now.edition.order, "%"].map((words) => [words, "number"]);
    return [html("h2", {}, title), tariff.table([["Charge"], ["Unit"], ...titles], rows.map(row))];
  }

  async function side(name) {
    return { ...(await tariff.load(book.id, name, "rates.js")), edition: editions.named(book, name) };
  }

  async function update() {
    const mine = ++turn;
    form.setAttribute("aria-busy", "true");
    const [old, now] = await Promise.all([fields.old.value, fields.new.value].map(side));
    if (mine !== turn) return;
    const lacks = (each, held) => each.edition.extract || each.missing.includes(held.id);
    const all = documentPairs(old, now);
    const pairs = all.filter(([before, after]) => (before && after) || !(after ? lacks(old, after) : lacks(now, before)));
    const compared = pairs.map((pair) => ({ pair, held: pair[1] ?? pair[0], lines: lines(...pair) })).filter((each) => each.lines.length);
    tariff.setOptions(fields.document, [["", "All documents"], ...compared.map(({ held }) => [held.id, held.heading])], wanted);
    const picked = compared.filter(({ held }) => ["", held.id].includes(fields.document.value));
    const counted = (kind) => picked.flatMap((each) => each.lines).filter((line) => line.status === kind).length;
    const unheld = all.filter((pair) => !pairs.includes(pair) && (pair[1] ?? pair[0]).kind !== "clauses").length;
    const remarks = [
      `${tariff.count(counted("changed"), "figure")} ${counted("changed") === 1 ? "differs" : "differ"}.`,
      counted("unknown") && `${tariff.count(counted("unknown"), "figure")} cannot be compared, being on record in only one edition.`,
      unheld && `Left out, since only one edition has them on record: ${tariff.count(unheld, "document")}.`,
    ];
    show(document.getElementById("compare-status"), remarks.filter(Boolean).join(" "));
    show(document.getElementById("compare-result"), picked.map(({ pair, lines: found }) => {
      const rows = found.filter((line) => fields.all.checked || line.status !== "unchanged");
      return rows.length > 0 && section(old, now, pair, rows);
    }));
    tariff.keepInAddress([...new FormData(form)].filter(([, value]) => value));
    form.setAttribute("aria-busy", "false");
  }

  /** An address names an edition as a command does: by its folder, its order, or a date on which it holds. */
  function asked(name) {
    const byOrder = book.editions.find((edition) => edition.order.toLowerCase() === name?.toLowerCase());
    return editions.named(book, name) ?? byOrder ?? (tariff.dates.isDate(name) ? editions.holding(book.editions, name) : undefined);
  }

  const strays = [query.old, query.new].filter((name) => name && !asked(name));
  const refusal = document.getElementById("compare-refusal");
  show(refusal, strays.length > 0 && `No edition is on record for ${strays.join(" or ")}. Check the editions chosen below.`);
  const options = book.editions.map((edition) => [edition.name, editions.label(edition)]).reverse();
  const later = asked(query.new) ?? editions.current(book);
  tariff.setOptions(fields.new, options, later.name);
  tariff.setOptions(fields.old, options, asked(query.old)?.name ?? later.previous ?? later.name);
  fields.all.checked = Boolean(query.all);
  form.addEventListener("change", ({ target }) => {
    show(refusal);
    if (target === fields.document) wanted = target.value;
    update();
  });
  update();
})();
