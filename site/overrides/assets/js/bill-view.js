// Sets out a bill beside the same bill under the previous edition, and then its working.
"use strict";

(() => {
  const { Exact, html, figure, editions, measured } = tariff;
  const ZERO = Exact.of(0);

  /** As the handbook prints it, where the rate is one of its figures. @type {(item: PlanItem, step: PricedStep) => string} */
  function rateOf(item, step) {
    const rate = step.rate.over(Exact.of((step.flat ?? item).unit.size));
    const source = step.figures.findLast((number) => Exact.of(number).compare(rate) === 0);
    const signed = Exact.of(item.scale).isNegative ? rate.negated() : rate;
    return source ? signed.printed(source.split(".")[1]?.length ?? 0) : signed.trimmed();
  }

  /** With its rate, if that is one percentage throughout. @type {(shares: Share[]) => string} */
  function taxLabel(shares) {
    const rates = new Set(shares.map(({ item, steps }) => rateOf(item, steps[0])));
    const { label, unit } = shares[0].item;
    return unit.name === "%" && rates.size === 1 ? `${label} at ${[...rates][0]}%` : label;
  }

  /** @type {(book: BookData, bill: Bill, before: Bill | undefined, caption: Child) => HTMLElement} */
  function summary(book, bill, before, caption) {
    const bills = before ? [bill, before] : [bill];
    /** @type {(label: string, pick: (each: Bill) => Exact | undefined, kind?: string) => HTMLElement} */
    function row(label, pick, kind) {
      const [now, then] = bills.map(pick);
      const amounts = before ? [now, then, (now ?? ZERO).minus(then ?? ZERO)] : [now];
      const cells = amounts.map((amount) => figure(amount?.printed() ?? "–"));
      return html("tr", { class: kind }, html("th", { scope: "row" }, label), cells);
    }
    /** @type {(id: string) => (each: Bill) => Exact | undefined} */
    const lineOf = (id) => (each) => each.lines.find((line) => line.id === id)?.amount;
    /** @type {(id: string) => HTMLElement} */
    function taxRow(id) {
      /** @type {(each: Bill) => Share[]} */
      const own = (each) => each.taxes.filter(({ item }) => item.id === id);
      return row(taxLabel(bills.flatMap(own)), (each) => (own(each).length ? Exact.sum(own(each).map((tax) => tax.billed)) : undefined));
    }
    const taxes = [...new Set(bills.flatMap((each) => each.taxes).map(({ item }) => item.id))];
    const rows = [
      book.lines.filter(([id]) => bills.some(lineOf(id))).map(([id, label]) => row(label, lineOf(id))),
      row(taxes.length ? "Total before tax" : "Total", (each) => each.total, "total"),
      taxes.map(taxRow),
      taxes.length > 0 && row("Total with tax", (each) => each.totalWithTax, "total"),
    ];
    const amounts = before ? ["This bill", "Previous edition", "Change"] : ["This bill"];
    return tariff.table([[`Line (${book.currency})`], ...amounts.map((title) => [title, "number"])], rows, caption);
  }

  /** @type {(book: BookData, bill: Bill, share: Share) => HTMLElement} */
  function chargeRow(book, bill, { item, steps, times, covered, days, billed, edition }) {
    const held = item.line ? edition.documents.get(item.id.split(".")[0]) : undefined;
    const products = steps.map((step) => {
      const quantity = step.flat ? step.quantity.trimmed() : measured(step.quantity, item.quantity_unit, 6).replace(" ", "\u00a0");
      const { name } = (step.flat ?? item).unit;
      return `${step.label && `${step.label}: `}${quantity} × ${rateOf(item, step)}${name === "%" ? "" : "\u00a0"}${name}`;
    });
    const notes = [
      times.compare(Exact.of(1)) !== 0 && `× ${times.trimmed()} for the month`,
      !covered.isZero && `less ${covered.printed()} already billed`,
      days !== bill.days && `for ${days} of ${bill.days} days`,
    ];
    const source = held && html("div", {}, tariff.link(editions.pageOf(book, edition, held.id), held.name));
    return html(
      "tr", {},
      html("th", { scope: "row" }, item.label, source),
      html("td", {}, [...products, ...notes].map((words) => words && html("div", {}, words))),
      figure(billed.printed()),
    );
  }

  /** @type {(book: BookData, bill: Bill) => Child} */
  function working(book, bill) {
    const rows = [...bill.lines.flatMap((line) => line.charges), ...bill.taxes].map((share) => chargeRow(book, bill, share));
    return rows.length > 0 && tariff.table([["Charge"], ["Quantity and rate"], ["Amount", "number"]], rows, "Working");
  }

  tariff.billTotal = (book, bill) => {
    const amount = book.money.replace("#", bill.totalWithTax.abs().printed());
    const labels = [...new Set(bill.taxes.map(({ item }) => item.label))];
    const taxes = labels.length > 0 && ` with ${labels.length > 1 ? "taxes" : labels[0]}`;
    return [html("strong", {}, bill.totalWithTax.isNegative ? `(${amount})` : amount), taxes];
  };

  tariff.billView = (book, bill, before, caption) => {
    const earlier = typeof before === "string" ? undefined : before;
    /** @type {(...words: Child[]) => HTMLElement} */
    const note = (...words) => html("p", { class: "note" }, words);
    return [
      bill.warnings.map((warning) => html("p", { class: "notice" }, warning)),
      summary(book, bill, earlier, caption),
      bill.metering.map((words) => html("p", {}, words)),
      bill.quantities.map(([label, amount]) => html("p", {}, `${label}: ${amount}`)),
      note("Rates of ", bill.editions.map(editions.label).join(" and "), ". Credits and decreases are in parentheses."),
      note(earlier ? `Previous edition: the same month at the last rates of ${editions.label(earlier.editions[0])}.` : String(before)),
      earlier?.warnings.filter((each) => !bill.warnings.includes(each)).map((each) => note("Previous edition: ", each)),
      working(book, bill),
    ];
  };
})();
