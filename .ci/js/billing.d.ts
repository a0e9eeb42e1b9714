// The pricing plan as tariff_pub/publish/site/plans.py exports it, and what the calculator makes of it.

/** A number as text ("3/4"), or a name and its arguments. */
type PlanFormula = string | [string, ...any[]];
/** A choice is text. */
type Scalar = Exact | string;

/** `one` and `many` put a quantity into words, with # for its number. `size` is what one counts for in a formula. */
interface PlanUnit { name: string; size: string; one: string; many: string }
interface PlanInput { name: string; label: string; kind: string; unit: PlanUnit; options: string[][]; signed: boolean }
interface Measure { name: string; label: string; unit: PlanUnit; value: PlanFormula }
interface Requirement extends Measure { bound: string; limit: PlanFormula }
interface Flat { unit: PlanUnit; times: PlanFormula }
interface PriceStep { label: string; size: PlanFormula | null; rate: PlanFormula; flat: Flat | null; own_label: PlanFormula | null }

/** A charge, or a tax, which has no `line`. */
interface PlanItem {
  id: string;
  label: string;
  line: string;
  unit: PlanUnit;
  quantity_unit: PlanUnit;
  when: PlanFormula;
  quantity: PlanFormula;
  times: PlanFormula;
  steps: PriceStep[];
  scale: string;
  in_kind: boolean;
  starts: Day | null;
  expires: Day | null;
  minimum_of: string[];
  missing: string;
  base: string[] | null;
  round_blocks: boolean;
  end_month: boolean;
  own: boolean;
}

interface Plan {
  name: string;
  zone: string | null;
  service: string | null;
  inputs: PlanInput[];
  definitions: Record<string, PlanFormula>;
  items: PlanItem[];
  taxes: PlanItem[];
  /** By tax, then by zone or town: each rate's first day, its value in formulas, and the rate as printed. */
  tax_rates: Record<string, Record<string, [Day, string, string][]>>;
  requirements: Requirement[];
  reports: Measure[];
  cautions: { starts: Day | null; expires: Day | null; condition: PlanFormula; message: string }[];
  metering: { metered_unit: PlanUnit; factors: Measure[]; product: PlanFormula; billed: PlanFormula; unit: PlanUnit } | null;
  warnings: string[];
  no_charge_warning: string;
}

interface PricedStep { label: string; quantity: Exact; rate: Exact; figures: string[]; amount: Exact; flat: Flat | null }
/** One item for the whole month, unrounded. `covered` is what the other charges already contribute to a minimum. */
interface Priced { item: PlanItem; steps: PricedStep[]; times: Exact; amount: Exact; covered: Exact }

interface PlanRun {
  plan: Plan;
  given: Map<string, Scalar>;
  warnings: string[];
  on: Day;
  value(formula: PlanFormula): Scalar;
  number(formula: PlanFormula): Exact;
  price(day: Day): Priced[];
  /** `base` stands in for what a percentage is taken of. */
  priceItem(item: PlanItem, base?: Exact): Priced | undefined;
}

interface EditionData { name: string; order: string; effective: Day; documents: Map<string, { id: string; kind: string; name: string }> }
/** `money` is an amount in the book's currency, with # for its number. */
interface BookData { id: string; currency: string; money: string; rate_change: string; lines: string[][]; editions: EditionData[] }
interface Customer { schedule: string; name?: string; zone?: string; service?: string; typed: Map<string, string> }

interface Stretch { edition: EditionData; on: Day; days: number }
interface PricedStretch { edition: EditionData; days: number; run: PlanRun; priced: Map<string, Priced> }
/** One item at one set of rates, as `billed` for its `share` of the month. */
interface Share extends Priced { edition: EditionData; days: number; share: Exact; billed: Exact; byStretch: Map<number, Exact> }

interface Bill {
  lines: { id: string; label: string; charges: Share[]; amount: Exact }[];
  taxes: Share[];
  total: Exact;
  tax: Exact;
  totalWithTax: Exact;
  days: number;
  editions: EditionData[];
  metering: string[];
  quantities: string[][];
  warnings: string[];
}
