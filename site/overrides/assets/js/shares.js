// Turns the prices of a month's stretches into the charges of one bill, as tariff_pub/calc/billing/shares.py does.
"use strict";

/** @type {Tariff["shareOut"]} */
tariff.shareOut = (stretches) => {
  const { Exact, Refusal } = tariff;
  const ZERO = Exact.of(0);
  const everywhere = [...stretches.keys()];
  /** @type {(places: number[]) => number} */
  const daysOf = (places) => places.reduce((days, place) => days + stretches[place].days, 0);
  const plans = stretches.map(({ run }) => new Map([...run.plan.items, ...run.plan.taxes].map((item) => [item.id, item])));
  /** @type {Map<string, PlanItem>} Each as the latest plan that has it. */
  const items = new Map();
  for (const [id, item] of plans.toReversed().flatMap((plan) => [...plan])) if (!items.has(id)) items.set(id, item);
  /** @type {Map<string, Share[]>} */
  const done = new Map();

  /** The stretches in which the item had each of its prices. @type {(id: string) => number[][]} */
  function setsOfRates(id) {
    if (items.get(id)?.end_month) return [everywhere];
    /** @type {Map<string, number[]>} */
    const alike = new Map();
    for (const place of everywhere) {
      const each = stretches[place].priced.get(id);
      if (!each) continue;
      // A percentage's base differs between stretches, but is added up afresh from what was billed.
      const { base, scale, quantity, line } = each.item;
      const terms = base ? [scale, quantity[0]] : [each.amount, each.steps.map((step) => step.quantity)];
      const key = [line, terms, each.steps.map((step) => step.rate)].join();
      alike.set(key, [...(alike.get(key) ?? []), place]);
    }
    return [...alike.values()];
  }

  /** What was billed for one stretch's days. @type {(item: PlanItem, place: number, trail: string[]) => Exact} */
  function baseIn(item, place, trail) {
    const later = (item.base ?? []).filter((id) => !plans[place].has(id));
    const ids = [...((plans[place].get(item.id) ?? item).base ?? []), ...later];
    return Exact.sum(ids.flatMap((id) => shares(id, trail)).map((share) => share.byStretch.get(place) ?? ZERO));
  }

  /** @type {(id: string, places: number[], trail: string[]) => Share[]} */
  function shareFor(id, places, trail) {
    const last = places[places.length - 1];
    const { run, edition } = stretches[last];
    let priced = stretches[last].priced.get(id);
    if (!priced) return [];
    const { item } = priced;
    const share = Exact.of(`${daysOf(places)}/${daysOf(everywhere)}`);
    const weights = places.map((place) => (item.base ? baseIn(item, place, [...trail, id]) : Exact.of(stretches[place].days)));
    const total = Exact.sum(weights);
    if (item.base) priced = run.priceItem(item, total.over(share));
    if (!priced) return [];
    const billed = tariff.billedAmount(priced, share);
    const parts = total.isZero ? [] : weights.map((weight) => billed.times(weight).over(total));
    const byStretch = new Map(total.isZero ? [[last, billed]] : parts.map((part, at) => [places[at], part]));
    return [{ ...priced, edition, share, days: daysOf(places), billed, byStretch }];
  }

  /** @type {(id: string, trail: string[]) => Share[]} */
  function shares(id, trail) {
    if (trail.includes(id)) throw new Refusal("The editions of this month put two percentages in opposite orders.");
    const found = done.get(id) ?? setsOfRates(id).flatMap((places) => shareFor(id, places, trail));
    done.set(id, found);
    return found;
  }

  return [...items.keys()].flatMap((id) => shares(id, []));
};
