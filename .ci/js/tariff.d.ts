// The `tariff` namespace that the site's scripts share, for the type checker alone. The site does not carry this file.
// A script that adds a member to `tariff` declares it here. `any` stands for data whose shape no checked script needs yet.

/** What an element may hold. Strings are always text, and empty values are left out. */
type Child = Node | string | false | 0 | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | null | undefined>;
/** A date as YYYY-MM-DD. */
type Day = string;

/** An exact fraction (exact.js). */
interface Exact {
  readonly top: bigint;
  readonly bottom: bigint;
  readonly isZero: boolean;
  readonly isNegative: boolean;
  plus(other: Exact): Exact;
  minus(other: Exact): Exact;
  times(other: Exact): Exact;
  over(other: Exact): Exact;
  negated(): Exact;
  abs(): Exact;
  compare(other: Exact): number;
  min(other: Exact): Exact;
  max(other: Exact): Exact;
  floor(): Exact;
  ceil(): Exact;
  rounded(places?: number): Exact;
  printed(places?: number): string;
  trimmed(places?: number): string;
}

/** Something to tell the reader. `input` names the field to mend. */
interface Refusal extends Error {
  input?: string;
}

interface Tariff {
  // page.js
  page: Record<string, any>;
  query: Record<string, string | undefined>;
  Refusal: new (message: string, input?: string) => Refusal;
  address(...steps: string[]): string;
  load(...steps: string[]): Promise<any>;
  data(value: unknown): void;
  html<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: Child[]): HTMLElementTagNameMap[Tag];
  svg(tag: string, attributes?: Attributes, ...children: Child[]): SVGElement;
  show(element: Element, ...children: Child[]): void;
  /** Each heading is a title, and then its class if it has one. */
  table(head: string[][], rows: Child, caption?: Child): HTMLDivElement;
  figure(text: string): HTMLTableCellElement;
  link(href: string, ...children: Child[]): HTMLAnchorElement;
  /** Each option is a value and its label. */
  setOptions(select: HTMLSelectElement, options: string[][], wanted?: string): void;
  keepInAddress(values: Record<string, string> | string[][]): void;
  words(text: string): string[];
  folded(text: string): string;
  count(number: number, noun: string): string;

  // exact.js
  Exact: {
    new (top: bigint, bottom?: bigint): Exact;
    of(value: string | number | bigint | boolean): Exact;
    sum(values: Exact[]): Exact;
  };

  // editions.js
  dates: {
    isDate(text: string): boolean;
    addDays(day: Day, days: number): Day;
    inWords(day: Day, parts: Intl.DateTimeFormatOptions): string;
    longDate(day: Day): string;
    today(): Day;
  };
  editions: Record<
    | "loadBook" | "named" | "approved" | "holding" | "lastDay" | "noEdition" | "notHeld" | "current"
    | "documentsNamed" | "inForce" | "label" | "pageOf",
    (...values: any[]) => any
  >;

  // run.js
  Run: new (plan: Plan, given: Map<string, Scalar>, missing?: (input: PlanInput, plan: Plan) => Scalar) => PlanRun;
  /** That share of a charge as a bill has it: rounded to the cent, whole or block by block. */
  billedAmount(priced: Priced, share?: Exact): Exact;
  /** Undefined where the work comes to an input that was not given, or to a case with no price. */
  attempt<T>(work: () => T): T | undefined;

  // shares.js
  shareOut(stretches: PricedStretch[]): Share[];

  // bill.js
  measured(amount: Exact, unit: PlanUnit, places?: number): string;
  bills: {
    priceMonth(book: BookData, day: Day, customer: Customer): Promise<Bill>;
    /** The same month and quantities, at the rates of that edition's last day. */
    priceUnder(book: BookData, edition: EditionData, day: Day, customer: Customer): Promise<Bill>;
    /** The names of the inputs that a bill asks for when it takes no optional service. */
    neededInputs(plan: Plan, day: Day): Set<string>;
  };

  // bill-view.js
  billTotal(book: BookData, bill: Bill): Child;
  /** `before` is the earlier bill, or the reason why there is none. */
  billView(book: BookData, bill: Bill, before: Bill | string, caption: Child): Child;

  // find-words.js
  language: {
    stem(word: string): string;
    stems(text: string): string[];
    Reader: new (words: string[], synonyms: string[][], ignored: string[]) => QuestionReader;
  };

  // find-index.js
  textIndex(books: any[]): Promise<TextIndex>;

  // find-text.js
  /** Best first. `isExact` says that the words name a document, a date or an order, and so must stand together. */
  findText(books: any[], typed: string[], isExact: boolean): Promise<{ results: object[]; note: string }>;

  // find.js
  find(query: string): Promise<any>;
}

declare const tariff: Tariff;
