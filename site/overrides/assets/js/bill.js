// A month's bill, by the rules of tariff_pub/calc/billing/bills.py: each charge rounded to the cent, then summed into lines.
"use strict";

(() => {
  const { Exact, Refusal, Run, editions } = tariff;
  const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
  const NUMBER = /^-?(?=\.?\d)(\d{0,20}|[1-9]\d{0,2}([, ]\d{3}){1,6})(\.\d{0,20})?$/;
  const BOUNDS = {
    min: [(order) => order >= 0, "at least"],
    max: [(order) => order <= 0, "at most"],
    above: [(order) => order > 0, "more than"],
    below: [(order) => order < 0, "less than"],
  };

  function daysOfMonth(day) {
    const days = Array.from({ length: 31 }, (_, at) => `${day.slice(0, 8)}${String(at + 1).padStart(2, "0")}`);
    return days.filter(tariff.dates.isDate);
  }

  function calendar(day) {
    const [days, one] = [Exact.of(daysOfMonth(day).length), Exact.of(1)];
    return Object.entries({ days, month_days: days, months: one, year_end: one, month: MONTHS[day.slice(5, 7) - 1] });
  }

  function readInput(input, text) {
    const refuse = (remedy) => {
      throw new Refusal(`${input.label}: ${remedy}`, input.name);
    };
    if (input.kind === "flag") return /^(true|false)$/.test(text) ? Exact.of(text === "true") : refuse("choose yes or no.");
    if (input.kind === "choice") return input.options.some(([key]) => key === text) ? text : refuse("choose an option.");
    const typed = text.replace(/\s+/g, " ").replace("−", "-").trim();
    if (!NUMBER.test(typed)) refuse("write a number, such as 1250 or 1250.5.");
    const amount = Exact.of(typed.replace(/[, ]/g, ""));
    if (amount.isNegative && !input.signed) refuse("give zero or more.");
    return amount.times(Exact.of(input.unit.size));
  }

  function newRun(plan, day, typed, missing) {
    const given = plan.inputs.filter((input) => input.kind !== "daily" && typed.get(input.name)?.trim());
    const values = given.map((input) => [input.name, readInput(input, typed.get(input.name))]);
    return new Run(plan, new Map([...values, ...calendar(day)]), missing);
  }

  /** Undefined where the work comes to an input that was not given, or to a case with no price. */
  function attempt(work) {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  /** The names of the inputs that a bill asks for when it takes no optional service. */
  function neededInputs(plan, day) {
    const needed = new Set();
    const run = newRun(plan, day, new Map(), (input) => {
      needed.add(input.name);
      return input.kind === "choice" ? input.options[0][0] : Exact.of(1);
    });
    for (const item of plan.items) attempt(() => run.priceItem(item));
    return needed;
  }

  const measured = (amount, unit) => `${amount.over(Exact.of(unit.size)).trimmed(3)} ${unit.name}`.trim();

  function unmet(run, { name, label, unit, value, bound, limit: formula }) {
    const absent = run.plan.inputs.some((input) => input.name === name) && !run.given.has(name);
    // One month's volume is enough to show that the year is too large.
    const tooLarge = name === "annual_volume" && ["max", "below"].includes(bound) && run.given.get("volume");
    const amount = absent ? tooLarge : run.value(value);
    if (!amount) return undefined;
    const limit = run.value(formula);
    if (bound === "is") {
      return amount.compare(limit) && `${run.plan.name} is open only where “${label}” is ${limit.isZero ? "no" : "yes"}.`;
    }
    const [holds, words] = BOUNDS[bound];
    const wanted = `${label} must be ${words} ${measured(limit, unit)} for ${run.plan.name}`;
    return !holds(amount.compare(limit)) && `${wanted}, not ${measured(amount, unit)}.`;
  }

  async function planFor(book, edition, customer) {
    const schedule = edition.documents.get(customer.schedule);
    if (schedule?.kind !== "schedule") throw new Refusal(editions.notHeld(edition, customer.name ?? customer.schedule));
    const plans = await tariff.load(book.id, edition.name, "plans", `${schedule.id}.js`);
    const fits = plans.filter((plan) => ["zone", "service"].every((key) => !plan[key] || !customer[key] || plan[key] === customer[key]));
    if (fits.length !== 1) throw new Refusal(`${edition.order} does not offer ${schedule.name} in that zone and service.`);
    return fits[0];
  }

  /** Each day at its own rates, or all at those of the last. If part of the month is not on record, `day` stands for it. */
  function stretches(book, day) {
    const days = daysOfMonth(day);
    const at = (on, count) => ({ edition: editions.holding(book.editions, on), on, days: count });
    if (!at(day).edition) throw new Refusal(editions.noEdition(book, day), "on");
    const parts = book.rate_change === "end_month" ? [at(days.at(-1), days.length)] : days.map((each) => at(each, 1));
    return parts.every((part) => part.edition) ? parts : [at(day, days.length)];
  }

  function totals(book, charges) {
    const lines = book.lines
      .map(([id, label]) => ({ id, label, charges: charges.filter(({ item }) => item.line === id && !item.in_kind) }))
      .filter((line) => line.charges.length)
      .map((line) => ({ ...line, amount: Exact.sum(line.charges.map((charge) => charge.amount.rounded())) }));
    const total = Exact.sum(lines.map((line) => line.amount));
    const tax = total.times(Exact.of(book.tax?.percent ?? 0)).over(Exact.of(100)).rounded();
    return { lines, total, tax, totalWithTax: total.plus(tax) };
  }

  /** Each stretch prices the whole month and counts for its share of the days. `customer.typed` is a Map of text. */
  async function price(book, parts, day, customer) {
    const shares = new Map();
    const warnings = [];
    let run;
    for (const { edition, on, days } of parts) {
      run = newRun(await planFor(book, edition, customer), day, customer.typed);
      for (const each of run.price(on)) {
        const same = [each.item.id, each.item.line, each.amount, each.steps.map((step) => [step.quantity, step.rate])].join();
        shares.set(same, { ...each, edition, days: days + (shares.get(same)?.days ?? 0) });
      }
      warnings.push(...run.plan.warnings, ...run.warnings, ...run.plan.requirements.map((each) => attempt(() => unmet(run, each))));
    }
    const days = daysOfMonth(day).length;
    const order = (charge) => run.plan.items.findIndex((item) => item.id === charge.item.id) >>> 0; // one that ended goes last
    const charges = [...shares.values()]
      .map((each) => ({ ...each, amount: each.amount.times(Exact.of(`${each.days}/${days}`)) }))
      .sort((a, b) => order(a) - order(b));
    const fuel = charges.filter(({ item }) => item.in_kind).map(({ item, amount }) => [item.label, `${amount.trimmed(3)} ${item.quantity_unit}`]);
    const reports = run.plan.reports.flatMap(({ label, unit, value }) => {
      const amount = attempt(() => run.value(value));
      return amount && !amount.isZero ? [[label, measured(amount, unit)]] : [];
    });
    return {
      ...totals(book, charges),
      days,
      editions: [...new Set(parts.map((part) => part.edition))],
      quantities: [...fuel, ...reports],
      warnings: [...new Set(warnings.filter(Boolean))],
    };
  }

  /** The same month and quantities, at the rates of that edition's last day. */
  function priceUnder(book, edition, day, customer) {
    const on = [edition.effective, editions.lastDay(book.editions, edition)].sort().at(-1);
    return price(book, [{ edition, on, days: daysOfMonth(day).length }], day, customer);
  }

  tariff.bills = {
    priceMonth: async (book, day, customer) => price(book, stretches(book, day), day, customer),
    priceUnder,
    neededInputs,
  };
})();
