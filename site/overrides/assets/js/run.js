// Runs an exported pricing plan for one month, step for step as tariff_pub/calc/billing/run.py does.
// A formula is a number as text ("3/4"), or [name, ...arguments].
"use strict";

(() => {
  const { Exact, Refusal } = tariff;
  const ZERO = Exact.of(0);
  const MOST_DIGITS = 1234;

  function divide(top, bottom) {
    if (bottom.isZero) throw new Refusal("With these quantities a formula divides by zero. Check them.");
    return top.over(bottom);
  }

  function round(value, places) {
    if (places.bottom !== 1n || places.abs().top > 12n) throw new Refusal("A formula rounds to no whole number of places.");
    return value.rounded(Number(places.top));
  }

  const ARITHMETIC = {
    "+": (a, b) => a.plus(b),
    "-": (a, b) => a.minus(b),
    "*": (a, b) => a.times(b),
    "/": divide,
    "<": (a, b) => Exact.of(a.compare(b) < 0),
    "<=": (a, b) => Exact.of(a.compare(b) <= 0),
    ">": (a, b) => Exact.of(a.compare(b) > 0),
    ">=": (a, b) => Exact.of(a.compare(b) >= 0),
    neg: (a) => a.negated(),
    not: (a) => Exact.of(a.isZero),
    abs: (a) => a.abs(),
    ceil: (a) => a.ceil(),
    floor: (a) => a.floor(),
    min: (...values) => values.reduce((a, b) => a.min(b)),
    max: (...values) => values.reduce((a, b) => a.max(b)),
    round,
    // With no daily volumes given, the month is a series of one.
    sum_days: (a) => a,
    max_days: (a) => a,
    running: (a) => a,
    carried: (change, opening) => opening,
  };

  tariff.Run = class Run {
    /** `given` is a Map. `missing` is asked for an input that has neither a value nor a default. */
    constructor(plan, given, missing = Run.refuse) {
      Object.assign(this, { plan, given, missing, known: new Map(), figures: [], warnings: [] });
    }

    static refuse(input, plan) {
      if (input.kind !== "daily") throw new Refusal(`To price ${plan.name}, fill in “${input.label}”.`, input.name);
      throw new Refusal(`This ${plan.name} bill needs a value for each day (${input.label}), so it cannot be priced here.`);
    }

    value(formula) {
      if (typeof formula === "string") return Exact.of(formula);
      const [name, ...rest] = formula;
      const holds = (condition) => !this.value(condition).isZero;
      switch (name) {
        case "text": return rest[0];
        case "variable": return this.variable(rest[0]);
        case "refusal": throw new Refusal(rest[0]);
        case "rate":
          this.figures.push(rest[1]);
          return Exact.of(rest[0]);
        case "given": return Exact.of(this.given.has(rest[0][1]));
        case "if": return this.value(holds(rest[0]) ? rest[1] : rest[2]);
        case "and": return Exact.of(rest.every(holds));
        case "or": return Exact.of(rest.some(holds));
        case "==":
        case "!=": return Exact.of((String(this.value(rest[0])) === String(this.value(rest[1]))) === (name === "=="));
      }
      if (!Object.hasOwn(ARITHMETIC, name)) throw new Error(`The calculator does not know the function ${name}.`);
      const values = rest.map((each) => this.value(each));
      if (values.some((each) => typeof each === "string")) throw new Refusal("A formula uses a choice as a number.");
      const result = ARITHMETIC[name](...values);
      if (String(result).length > MOST_DIGITS) throw new Refusal("A formula's result has too many digits.");
      return result;
    }

    variable(name) {
      if (this.given.has(name)) return this.given.get(name);
      if (!Object.hasOwn(this.plan.definitions, name)) {
        return this.missing(this.plan.inputs.find((input) => input.name === name), this.plan);
      }
      if (!this.known.has(name)) this.known.set(name, this.value(this.plan.definitions[name]));
      return this.known.get(name);
    }

    /** Amounts come unrounded. A minimum is held against the rounded charges before it. */
    price(day) {
      const priced = [];
      for (const item of this.plan.items) {
        const each = (item.starts ?? day) <= day && day <= (item.expires ?? day) && this.priceItem(item);
        if (!each) continue;
        const others = priced.filter((other) => item.minimum_of.includes(other.item.line) && !other.item.in_kind);
        const covered = Exact.sum(others.map((other) => other.amount.rounded()));
        if (!item.minimum_of.length || each.amount.compare(covered) > 0) {
          priced.push({ ...each, amount: each.amount.minus(covered), covered });
        }
      }
      return priced;
    }

    priceItem(item) {
      let left = this.value(item.when).isZero ? ZERO : this.value(item.quantity);
      if (left.isZero) return undefined;
      if (item.missing) {
        this.warnings.push(item.missing);
        return undefined;
      }
      const steps = [];
      for (const step of item.steps) {
        const quantity = step.size === null ? left : left.min(this.value(step.size).max(ZERO));
        if (!quantity.isZero) {
          this.figures = [];
          steps.push({ label: step.label, quantity, rate: this.value(step.rate), figures: [...this.figures] });
        }
        left = left.minus(quantity);
        if (left.isZero) break;
      }
      if (steps.every((step) => step.rate.isZero)) return undefined;
      const times = this.value(item.times);
      const sum = Exact.sum(steps.map((step) => step.quantity.times(step.rate)));
      return { item, steps, times, amount: Exact.of(item.scale).times(times).times(sum) };
    }
  };
})();
