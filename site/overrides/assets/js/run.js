// Runs an exported pricing plan for one month, step for step as tariff_pub/calc/billing/run.py does.
"use strict";

(() => {
  const { Exact, Refusal } = tariff;
  const ZERO = Exact.of(0);
  const ONE = Exact.of(1);
  const MAX_DIGITS = 1234;

  /** @type {(numerator: Exact, denominator: Exact) => Exact} */
  function divide(numerator, denominator) {
    if (denominator.isZero) throw new Refusal("With these quantities a formula divides by zero. Check them.");
    return numerator.over(denominator);
  }

  /** @type {(value: Exact, places: Exact) => Exact} */
  function round(value, places) {
    if (places.bottom !== 1n || places.abs().top > 12n) throw new Refusal("A formula rounds to no whole number of places.");
    return value.rounded(Number(places.top));
  }

  /**
   * Each entry of tariff_pub/formula/functions.py that needs only the values of its arguments.
   * @type {Record<string, (...values: Exact[]) => Exact>}
   */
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
    carried: (_change, opening) => opening,
  };

  /** @type {(dated: {starts: Day | null, expires: Day | null}, day: Day) => boolean} */
  const inForce = ({ starts, expires }, day) => (starts ?? day) <= day && day <= (expires ?? day);

  /** @type {(input: PlanInput, plan: Plan) => never} */
  function refuse(input, plan) {
    if (input.kind !== "daily") throw new Refusal(`To price ${plan.name}, fill in “${input.label}”.`, input.name);
    throw new Refusal(`This ${plan.name} bill needs a value for each day (${input.label}), so it cannot be priced here.`);
  }

  /** @type {Tariff["billedAmount"]} */
  tariff.billedAmount = ({ item, steps, amount }, share = ONE) => {
    const amounts = item.round_blocks ? steps.map((step) => step.amount) : [amount];
    return Exact.sum(amounts.map((each) => each.times(share).rounded()));
  };

  /** @type {Tariff["attempt"]} */
  tariff.attempt = (work) => {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };

  tariff.Run = class Run {
    /** @type {Map<string, Scalar>} */ known = new Map();
    /** @type {Map<string, Exact>} */ billed = new Map();
    /** @type {Exact | undefined} */ base;
    /** @type {string[]} The rates that the step being priced has met, as they are printed. */ figures = [];
    /** @type {string[]} */ warnings = [];
    on = "";

    /**
     * @param {Plan} plan
     * @param {Map<string, Scalar>} given
     * @param {(input: PlanInput, plan: Plan) => Scalar} missing Asked for an input with neither a value nor a default.
     */
    constructor(plan, given, missing = refuse) {
      this.plan = plan;
      this.given = given;
      this.missing = missing;
    }

    /** @type {PlanRun["number"]} */
    number(formula) {
      const value = this.value(formula);
      if (typeof value === "string") throw new Refusal("A formula uses a choice as a number.");
      return value;
    }

    /** @type {PlanRun["value"]} */
    value(formula) {
      if (typeof formula === "string") return Exact.of(formula);
      const [name, ...rest] = formula;
      /** @type {(condition: PlanFormula) => boolean} */
      const holds = (condition) => !this.number(condition).isZero;
      switch (name) {
        case "text": return rest[0];
        case "variable": return this.variable(rest[0]);
        case "refusal": throw new Refusal(rest[0]);
        case "rate":
          this.figures.push(rest[1]);
          return Exact.of(rest[0]);
        case "billed": return this.base ?? Exact.sum(rest.map((id) => this.billed.get(id) ?? ZERO));
        case "tax": return this.taxRate(rest[0], String(this.value(rest[1])));
        case "given": return Exact.of(this.given.has(rest[0][1]));
        case "if": return this.value(holds(rest[0]) ? rest[1] : rest[2]);
        case "and": return Exact.of(rest.every(holds));
        case "or": return Exact.of(rest.some(holds));
        case "==":
        case "!=": return Exact.of((String(this.value(rest[0])) === String(this.value(rest[1]))) === (name === "=="));
      }
      if (!Object.hasOwn(ARITHMETIC, name)) throw new Error(`The calculator does not know the function ${name}.`);
      const result = ARITHMETIC[name](...rest.map((each) => this.number(each)));
      if (String(result).length > MAX_DIGITS) throw new Refusal("A formula's result has too many digits.");
      return result;
    }

    /** @type {(name: string) => Scalar} */
    variable(name) {
      const found = this.given.get(name) ?? this.known.get(name);
      if (found !== undefined) return found;
      if (!Object.hasOwn(this.plan.definitions, name)) {
        return this.missing(this.plan.inputs.filter((input) => input.name === name)[0], this.plan);
      }
      const value = this.value(this.plan.definitions[name]);
      this.known.set(name, value);
      return value;
    }

    /** @type {(tax: string, key: string) => Exact} */
    taxRate(tax, key) {
      const rates = this.plan.tax_rates[tax];
      const [, rate, printed] = (Object.hasOwn(rates, key) && rates[key].findLast(([starts]) => starts <= this.on)) || [];
      if (printed) this.figures.push(printed);
      return Exact.of(rate ?? 0);
    }

    /** @type {PlanRun["price"]} */
    price(day) {
      this.on = day;
      /** @type {Priced[]} */
      const priced = [];
      for (const item of [...this.plan.items, ...this.plan.taxes]) {
        const whole = inForce(item, day) && this.priceItem(item);
        if (!whole) continue;
        // A minimum is held against the rounded charges before it.
        const others = priced.filter((other) => item.minimum_of.includes(other.item.line) && !other.item.in_kind);
        const covered = Exact.sum(others.map((other) => tariff.billedAmount(other)));
        if (!item.minimum_of.length || whole.amount.compare(covered) > 0) {
          const each = { ...whole, amount: whole.amount.minus(covered), covered };
          priced.push(each);
          this.billed.set(item.id, tariff.billedAmount(each));
        }
      }
      for (const caution of this.plan.cautions) {
        const holds = inForce(caution, day) && tariff.attempt(() => !this.number(caution.condition).isZero);
        if (holds) this.warnings.push(caution.message);
      }
      return priced;
    }

    /** @type {PlanRun["priceItem"]} */
    priceItem(item, base) {
      this.base = base;
      if (this.number(item.when).isZero) return undefined;
      let left = this.number(item.quantity);
      if (left.isZero && !item.steps[0].flat) return undefined;
      if (item.missing) {
        this.warnings.push(item.missing);
        return undefined;
      }
      const times = this.number(item.times);
      const steps = [];
      for (const step of item.steps) {
        const taken = step.size === null ? left : left.min(this.number(step.size).max(ZERO));
        if (!taken.isZero || step.flat) steps.push(this.priceStep(item, step, taken, times));
        left = left.minus(taken);
        if (left.isZero) break;
      }
      if (steps.every((step) => step.rate.isZero)) return undefined;
      return { item, steps, times, amount: Exact.sum(steps.map((step) => step.amount)), covered: ZERO };
    }

    /** @type {(item: PlanItem, step: PriceStep, taken: Exact, times: Exact) => PricedStep} */
    priceStep(item, step, taken, times) {
      const label = step.own_label ? String(this.value(step.own_label)) : step.label;
      const quantity = step.flat ? this.number(step.flat.times) : taken;
      this.figures = [];
      const rate = this.number(step.rate);
      // A flat amount is in whole money, and takes only its sign from the item.
      const scale = step.flat ? Exact.of(item.scale).over(Exact.of(item.scale).abs()) : Exact.of(item.scale).times(times);
      return { label, quantity, rate, figures: [...this.figures], amount: scale.times(quantity).times(rate), flat: step.flat };
    }
  };
})();
