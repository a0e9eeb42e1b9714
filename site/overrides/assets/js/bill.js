// A month's bill, by the rules of tariff_pub/calc/billing/bills.py: each charge rounded to the cent, then summed into lines.
"use strict";

(() => {
  const { Exact, Refusal, Run, attempt, editions } = tariff;
  const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
  const NUMBER = /^-?(?=\.?\d)(\d{0,20}|[1-9]\d{0,2}([, ]\d{3}){1,6})(\.\d{0,20})?$/;
  /** @type {Record<string, [(order: number) => boolean, string]>} */
  const BOUNDS = {
    min: [(order) => order >= 0, "at least"],
    max: [(order) => order <= 0, "at most"],
    above: [(order) => order > 0, "more than"],
    below: [(order) => order < 0, "less than"],
  };

  /** @type {(day: Day) => Day[]} */
  function daysOfMonth(day) {
    const days = Array.from({ length: 31 }, (_, at) => `${day.slice(0, 8)}${String(at + 1).padStart(2, "0")}`);
    return days.filter(tariff.dates.isDate);
  }

  /** @type {(day: Day) => [string, Scalar][]} */
  function calendar(day) {
    const [days, one] = [Exact.of(daysOfMonth(day).length), Exact.of(1)];
    return Object.entries({ days, month_days: days, months: one, year_end: one, month: MONTHS[Number(day.slice(5, 7)) - 1] });
  }

  /** @type {(input: PlanInput, text: string) => Scalar} */
  function readInput(input, text) {
    /** @type {(remedy: string) => never} */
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

  /** @type {(plan: Plan, day: Day, typed: Map<string, string>, missing?: (input: PlanInput) => Scalar) => PlanRun} */
  function newRun(plan, day, typed, missing) {
    const given = new Map(calendar(day));
    for (const input of plan.inputs) {
      const text = typed.get(input.name);
      if (input.kind !== "daily" && text?.trim()) given.set(input.name, readInput(input, text));
    }
    return new Run(plan, given, missing);
  }

  /** @type {Tariff["bills"]["neededInputs"]} */
  function neededInputs(plan, day) {
    const needed = new Set();
    const run = newRun(plan, day, new Map(), (input) => {
      needed.add(input.name);
      return input.kind === "choice" ? input.options[0][0] : Exact.of(1);
    });
    run.on = day;
    // A percentage is given something to be taken of, or its rate would never be asked for.
    for (const item of [...plan.items, ...plan.taxes]) attempt(() => run.priceItem(item, Exact.of(1)));
    return needed;
  }

  /** @type {Tariff["measured"]} */
  tariff.measured = (amount, unit, places = 3) => {
    const number = amount.over(Exact.of(unit.size)).trimmed(places);
    return (number === "1" ? unit.one : unit.many).replace("#", number);
  };
  const { measured } = tariff;

  /** A warning, if the customer is outside the limit. @type {(run: PlanRun, limit: Requirement) => string | undefined} */
  function unmet(run, { name, label, unit, value, bound, limit: formula }) {
    const absent = run.plan.inputs.some((input) => input.name === name) && !run.given.has(name);
    // One month's volume is enough to show that the year is too large.
    const byMonth = name === "annual_volume" && ["max", "below"].includes(bound) && run.given.has("volume") && !run.plan.metering;
    if (absent && !byMonth) return undefined;
    const [amount, limit] = [run.number(absent ? ["variable", "volume"] : value), run.number(formula)];
    if (bound === "is") {
      return amount.compare(limit) ? `${run.plan.name} is open only where “${label}” is ${limit.isZero ? "no" : "yes"}.` : undefined;
    }
    const [holds, words] = BOUNDS[bound];
    const wanted = `${label} must be ${words} ${measured(limit, unit)} for ${run.plan.name}`;
    return holds(amount.compare(limit)) ? undefined : `${wanted}, not ${measured(amount, unit)}.`;
  }

  /** From the metered volume to the billed one, in words. @type {(run: PlanRun) => string | undefined} */
  function meterReading(run) {
    const { metering } = run.plan;
    if (!metering || !run.given.has("volume")) return undefined;
    const metered = measured(run.number(["variable", "volume"]), metering.metered_unit, 6);
    const factors = metering.factors.map((each) => `${measured(run.number(each.value), each.unit, 6)} (${each.label})`);
    const [exact, billed] = [run.number(metering.product), run.number(metering.billed)];
    const rounding = exact.compare(billed) ? `${exact.trimmed()}, billed as ` : "";
    return `${[metered, ...factors].join(" × ")} = ${rounding}${measured(billed, metering.unit, 6)}`;
  }

  /** @type {(book: BookData, edition: EditionData, customer: Customer) => Promise<Plan>} */
  async function planFor(book, edition, customer) {
    const schedule = edition.documents.get(customer.schedule);
    if (schedule?.kind !== "schedule") throw new Refusal(editions.notHeld(edition, customer.name ?? customer.schedule));
    /** @type {Plan[]} */
    const plans = await tariff.load(book.id, edition.name, "plans", `${schedule.id}.js`);
    /** @type {(offered: string | null, wanted?: string) => boolean} */
    const agrees = (offered, wanted) => !offered || !wanted || offered === wanted;
    const fits = plans.filter((plan) => agrees(plan.zone, customer.zone) && agrees(plan.service, customer.service));
    if (fits.length !== 1) throw new Refusal(`${edition.order} does not offer ${schedule.name} in that zone and service.`);
    return fits[0];
  }

  /**
   * Each day at its own rates, or all at those of the last. If part of the month is not on record, `day` stands for it.
   * @type {(book: BookData, day: Day) => Stretch[]}
   */
  function stretchesOf(book, day) {
    const days = daysOfMonth(day);
    /** @type {(on: Day, count: number) => Stretch} */
    const at = (on, count) => ({ edition: editions.holding(book.editions, on), on, days: count });
    if (!at(day, 1).edition) throw new Refusal(editions.noEdition(book, day), "on");
    const parts = book.rate_change === "end_month" ? [at(days[days.length - 1], days.length)] : days.map((each) => at(each, 1));
    return parts.every((part) => part.edition) ? parts : [at(day, days.length)];
  }

  /** @type {(book: BookData, shares: Share[]) => Pick<Bill, "lines" | "taxes" | "total" | "tax" | "totalWithTax">} */
  function totals(book, shares) {
    /** @type {(some: Share[]) => Exact} */
    const sum = (some) => Exact.sum(some.map((share) => share.billed));
    const lines = book.lines
      .map(([id, label]) => ({ id, label, charges: shares.filter(({ item }) => item.line === id && !item.in_kind) }))
      .filter((line) => line.charges.length)
      .map((line) => ({ ...line, amount: sum(line.charges) }));
    const taxes = shares.filter(({ item }) => !item.line);
    const total = Exact.sum(lines.map((line) => line.amount));
    return { lines, taxes, total, tax: sum(taxes), totalWithTax: total.plus(sum(taxes)) };
  }

  /** @type {(stretch: PricedStretch) => boolean} */
  function lacksOwnCharges({ run, priced }) {
    const own = run.plan.items.filter((item) => item.own);
    return !(own.length ? own : run.plan.items).some((item) => priced.has(item.id));
  }

  /** @type {(book: BookData, parts: Stretch[], day: Day, customer: Customer) => Promise<Bill>} */
  async function price(book, parts, day, customer) {
    /** @type {PricedStretch[]} */
    const stretches = [];
    const warnings = [];
    for (const { edition, on, days } of parts) {
      const run = newRun(await planFor(book, edition, customer), day, customer.typed);
      stretches.push({ edition, days, run, priced: new Map(run.price(on).map((each) => [each.item.id, each])) });
      warnings.push(...run.plan.warnings, ...run.warnings, ...run.plan.requirements.map((each) => attempt(() => unmet(run, each))));
    }
    const { run } = stretches[stretches.length - 1];
    if (stretches.every(lacksOwnCharges)) warnings.push(run.plan.no_charge_warning);
    const shares = tariff.shareOut(stretches);
    const fuel = shares
      .filter(({ item }) => item.in_kind)
      .map(({ item, amount, share }) => [item.label, measured(amount.times(share), item.quantity_unit)]);
    const reports = run.plan.reports.flatMap(({ label, unit, value }) => {
      const amount = attempt(() => run.number(value));
      return amount && !amount.isZero ? [[label, measured(amount, unit)]] : [];
    });
    /** @type {(texts: (string | undefined)[]) => string[]} */
    const onceEach = (texts) => [...new Set(texts.flatMap((text) => text ?? []))];
    return {
      ...totals(book, shares),
      days: daysOfMonth(day).length,
      editions: [...new Set(parts.map((part) => part.edition))],
      metering: onceEach(stretches.map((each) => attempt(() => meterReading(each.run)))),
      quantities: [...fuel, ...reports],
      warnings: onceEach(warnings),
    };
  }

  tariff.bills = {
    priceMonth: async (book, day, customer) => price(book, stretchesOf(book, day), day, customer),
    priceUnder(book, edition, day, customer) {
      const on = [edition.effective, editions.lastDay(book.editions, edition)].sort()[1];
      return price(book, [{ edition, on, days: daysOfMonth(day).length }], day, customer);
    },
    neededInputs,
  };
})();
