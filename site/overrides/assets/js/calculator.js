// The calculator's form. It offers what the date's edition has, and keeps every input in the address.
"use strict";

(async () => {
  const { Refusal, bills, editions, dates, html, show, query } = tariff;
  const book = await editions.loadBook(tariff.page.book);
  const byId = (name) => document.getElementById(`bill-${name}`);
  const form = byId("form");
  const latest = editions.current(book);
  const inForce = editions.inForce(book);
  const named = editions.documentsNamed(book, (name) => name === tariff.folded(query.schedule ?? "")).filter((each) => each.kind === "schedule");
  const chosen = {
    on: query.on ?? (inForce && !inForce.extract ? dates.today() : latest.effective),
    schedule: named.length === 1 ? named[0].id : (query.schedule ?? book.usual.schedule),
    zone: query.zone ?? (query.schedule ? undefined : book.usual.zone),
    service: query.service ?? (query.schedule ? undefined : book.usual.service),
  };
  // An input may have any name, so in the address all but the volume stand behind "set.".
  const keyOf = (name) => (name === "volume" ? name : `set.${name}`);
  const typed = new Map(
    Object.entries(query).filter(([key]) => /^(volume$|set\.)/.test(key)).map(([key, text]) => [key.replace(/^set\./, ""), text]),
  );
  let turn = 0;
  let drawn;

  function field(input, required) {
    const attributes = { id: `input-${input.name}`, "data-input": input.name, "aria-required": required && "true" };
    const value = typed.get(input.name) ?? "";
    const options = input.kind === "flag" ? [["true", "Yes"], ["false", "No"]] : input.options;
    let control = html("input", { ...attributes, value, inputmode: !input.signed && "decimal", autocomplete: "off", placeholder: input.default ?? " " });
    if (input.kind !== "number") {
      control = html("select", attributes);
      const usual = options.find(([key]) => key === input.default)?.[1];
      const blank = required ? "Choose…" : usual ? `${usual} (default)` : "Not given";
      const stray = value && !options.some(([key]) => key === value) ? [[value, `${value} (not an option)`]] : [];
      tariff.setOptions(control, [["", blank], ...options, ...stray], value);
    }
    const label = html("label", { for: attributes.id }, input.label, input.unit.name && ` (${input.unit.name})`);
    return html("div", { class: "field" }, label, control);
  }

  function drawInputs(plan) {
    if (plan === drawn) return;
    drawn = plan;
    const needed = bills.neededInputs(plan, chosen.on);
    const inputs = plan.inputs.filter((input) => input.kind !== "daily");
    const first = inputs.filter((input) => needed.has(input.name) || input.name === "volume");
    const rest = inputs.filter((input) => !first.includes(input));
    show(byId("needed"), first.map((input) => field(input, needed.has(input.name))));
    show(byId("optional"), rest.map((input) => field(input, false)));
    byId("more").hidden = !rest.length;
    byId("more").open = !needed.size || rest.some((input) => typed.get(input.name));
  }

  /** A choice that this edition lacks is never swapped for another in silence: the bill is refused. */
  function offer(name, options, absent) {
    const select = byId(name);
    const lacking = chosen[name] && options.length && !options.some(([key]) => key === chosen[name]) && absent;
    tariff.setOptions(select, lacking ? [[chosen[name], "Choose…"], ...options] : options, chosen[name]);
    select.parentElement.hidden = !options.length;
    if (lacking) throw new Refusal(lacking, name);
    chosen[name] = select.value;
  }

  async function choosePlan(isLatest, changed) {
    if (!dates.isDate(chosen.on)) throw new Refusal("Give a date in the month to bill.", "on");
    const edition = editions.holding(book.editions, chosen.on);
    if (!edition) throw new Refusal(editions.noEdition(book, chosen.on), "on");
    const schedules = [...edition.documents.values()].filter((each) => each.kind === "schedule");
    const name = editions.current(book, chosen.schedule).documents.get(chosen.schedule)?.name ?? chosen.schedule;
    if (!schedules.length) throw new Refusal(`${edition.order} has no schedule on record.`, "on");
    offer("schedule", schedules.map((each) => [each.id, each.heading]), editions.notHeld(edition, name));
    let plans = await tariff.load(book.id, edition.name, "plans", `${chosen.schedule}.js`);
    if (!isLatest()) return undefined;
    for (const [key, labels] of [["zone", book.zones], ["service", book.services]]) {
      const keys = [...new Set(plans.map((plan) => plan[key]).filter(Boolean))];
      const absent = changed !== "schedule" && `${edition.order} does not offer ${plans[0].name} in that ${key}. Choose another.`;
      offer(key, keys.map((each) => [each, labels[each]]), absent);
      plans = plans.filter((plan) => (plan[key] ?? "") === chosen[key]);
    }
    return { edition, plan: plans[0] };
  }

  async function previousBill(edition, customer) {
    const previous = editions.named(book, edition.previous);
    if (!previous) return "No earlier edition is on record.";
    return bills.priceUnder(book, previous, chosen.on, customer).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
      return `The previous edition cannot price this bill. ${error.message}`;
    });
  }

  async function priced({ edition, plan }, changed) {
    drawInputs(plan);
    if (!plan.items.length) throw new Refusal(`${plan.name} has no charge that a month's quantities can price.`);
    const customer = { ...chosen, name: plan.name, typed };
    const bill = await bills.priceMonth(book, chosen.on, customer);
    if (!bill.lines.length && !plan.inputs.some((input) => typed.get(input.name))) {
      throw new Refusal(`${plan.name} has no fixed charge. Fill in the quantities of the services taken.`);
    }
    // What was typed for another schedule drops out unremarked, but a mistake in an address must not.
    const unused = changed ? [] : [...typed.keys()].filter((name) => !plan.inputs.some((input) => input.name === name));
    bill.warnings.push(...unused.map((name) => `The address gives “${name}”, which ${plan.name} does not use.`));
    const names = [plan.name, book.zones[plan.zone], book.services[plan.service]].filter(Boolean);
    const caption = `${names.join(", ")}: ${dates.inWords(chosen.on, { month: "long", year: "numeric" })}`;
    const total = tariff.billTotal(book, bill);
    return { status: total, result: tariff.billView(book, bill, await previousBill(edition, customer), caption) };
  }

  function refused(error) {
    if (!(error instanceof Refusal)) throw error;
    const control = document.getElementById(`input-${error.input}`) ?? byId(error.input);
    if (byId("more").contains(control)) byId("more").open = true;
    return { status: error.message, control };
  }

  async function update(changed) {
    const mine = ++turn;
    const isLatest = () => mine === turn;
    form.setAttribute("aria-busy", "true");
    const outcome = await choosePlan(isLatest, changed).then((found) => found && priced(found, changed)).catch(refused);
    if (!isLatest()) return;
    for (const control of form.elements) control.setAttribute("aria-invalid", control === outcome.control && control.value !== "");
    byId("status").className = outcome.result ? "bill-total" : "notice calm";
    show(byId("status"), outcome.status);
    show(byId("result"), outcome.result);
    const used = [...typed].filter(([name]) => !drawn || drawn.inputs.some((input) => input.name === name));
    tariff.keepInAddress([...Object.entries(chosen), ...used.map(([name, text]) => [keyOf(name), text])].filter(([, text]) => text));
    form.setAttribute("aria-busy", "false");
  }

  byId("on").value = dates.isDate(chosen.on) ? chosen.on : "";
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    if (target.dataset.input) typed.set(target.dataset.input, target.value);
    else chosen[target.name] = target.value;
    update(target.name || target.dataset.input);
  });
  update();
})();
