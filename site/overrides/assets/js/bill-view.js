// Sets out a bill beside the same bill under the previous edition, and then its working.
"use strict";

(() => {
  const { Exact, html, figure, editions } = tariff;
  const ZERO = Exact.of(0);

  function summary(book, bill, before, caption) {
    function row(label, pick, kind) {
      const [now, then] = [pick(bill), before && pick(before)];
      const amounts = before ? [now, then, (now ?? ZERO).minus(then ?? ZERO)] : [now];
      const cells = amounts.map((amount) => figure(amount?.printed() ?? "–"));
      return html("tr", { class: kind }, html("th", { scope: "row" }, label), cells);
    }
    const lineOf = (id) => (each) => each?.lines.find((line) => line.id === id)?.amount;
    const rows = [
      book.lines.filter(([id]) => [bill, before].some(lineOf(id))).map(([id, label]) => row(label, lineOf(id))),
      row(book.tax ? "Total before tax" : "Total", (each) => each.total, "total"),
      book.tax && row(`${book.tax.label} at ${book.tax.percent}%`, (each) => each.tax),
      book.tax && row("Total with tax", (each) => each.totalWithTax, "total"),
    ];
    const amounts = before ? ["This bill", "Previous edition", "Change"] : ["This bill"];
    return tariff.table([[`Line (${book.currency})`], ...amounts.map((title) => [title, "number"])], rows, caption);
  }

  /** As the handbook prints it, where the rate is one of its figures. */
  function rateOf(item, step) {
    const rate = step.rate.over(Exact.of(item.unit.size));
    const source = step.figures.findLast((number) => Exact.of(number).compare(rate) === 0);
    const signed = Exact.of(item.scale).isNegative ? rate.negated() : rate;
    return source ? signed.printed(source.split(".")[1]?.length ?? 0) : signed.trimmed();
  }

  function chargeRow(book, bill, { item, steps, times, covered, days, amount, edition }) {
    const held = edition.documents.get(item.id.split(".")[0]);
    const products = steps.map((step) => {
      const quantity = `${step.quantity.trimmed()}\u00a0${item.quantity_unit}`.trim();
      return `${step.label && `${step.label}: `}${quantity} × ${rateOf(item, step)}\u00a0${item.unit.name}`;
    });
    const notes = [
      times.compare(Exact.of(1)) && `× ${times.trimmed()} for the month`,
      !covered.isZero && `less ${covered.printed()} already billed`,
      days !== bill.days && `for ${days} of ${bill.days} days`,
    ];
    const source = held && html("div", {}, tariff.link(editions.pageOf(book, edition, held.id), held.name));
    return html(
      "tr", {},
      html("th", { scope: "row" }, item.label, source),
      html("td", {}, [...products, ...notes].filter(Boolean).map((words) => html("div", {}, words))),
      figure(amount.printed()),
    );
  }

  function working(book, bill) {
    const rows = bill.lines.flatMap((line) => line.charges).map((charge) => chargeRow(book, bill, charge));
    return rows.length > 0 && tariff.table([["Charge"], ["Quantity and rate"], ["Amount", "number"]], rows, "Working");
  }

  /** `before` is the earlier bill, or the reason why there is none. */
  tariff.billView = (book, bill, before, caption) => {
    const earlier = typeof before === "string" ? undefined : before;
    const note = (...words) => html("p", { class: "note" }, words);
    return [
      bill.warnings.map((warning) => html("p", { class: "notice" }, warning)),
      summary(book, bill, earlier, caption),
      bill.quantities.map(([label, amount]) => html("p", {}, `${label}: ${amount}`)),
      note("Rates of ", bill.editions.map(editions.label).join(" and "), ". Credits and decreases are in parentheses."),
      note(earlier ? `Previous edition: the same month at the last rates of ${editions.label(earlier.editions[0])}.` : before),
      earlier?.warnings.filter((each) => !bill.warnings.includes(each)).map((each) => note("Previous edition: ", each)),
      working(book, bill),
    ];
  };
})();
