// Exact fractions on BigInt, so that a half cent is always seen as a half.
"use strict";

tariff.Exact = class Exact {
  constructor(top, bottom = 1n) {
    let [common, rest] = [top < 0n ? -top : top, bottom < 0n ? -bottom : bottom];
    while (rest) [common, rest] = [rest, common % rest];
    if (bottom < 0n) common = -common;
    this.top = top / common;
    this.bottom = bottom / common;
  }

  /** From "3/4", "-0.75", a whole number or a condition. */
  static of(value) {
    if (typeof value !== "string") return new Exact(BigInt(value));
    const [decimal, bottom = "1"] = value.split("/");
    const [whole, part = ""] = decimal.split(".");
    return new Exact(BigInt(whole + part), BigInt(bottom) * 10n ** BigInt(part.length));
  }

  static sum(values) {
    return values.reduce((total, value) => total.plus(value), new Exact(0n));
  }

  get isZero() { return this.top === 0n; }
  get isNegative() { return this.top < 0n; }
  plus(other) { return new Exact(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom); }
  minus(other) { return this.plus(other.negated()); }
  times(other) { return new Exact(this.top * other.top, this.bottom * other.bottom); }
  over(other) { return new Exact(this.top * other.bottom, this.bottom * other.top); }
  negated() { return new Exact(-this.top, this.bottom); }
  abs() { return this.isNegative ? this.negated() : this; }
  compare(other) { return Math.sign(Number(this.top * other.bottom - other.top * this.bottom)); }
  min(other) { return this.compare(other) > 0 ? other : this; }
  max(other) { return this.compare(other) < 0 ? other : this; }
  floor() { return new Exact(this.top / this.bottom - BigInt(this.top % this.bottom < 0n)); }
  ceil() { return this.negated().floor().negated(); }
  toString() { return `${this.top}/${this.bottom}`; }

  /** Halves go away from zero. */
  rounded(places = 2) {
    const power = 10n ** BigInt(Math.abs(places));
    const scale = places < 0 ? new Exact(1n, power) : new Exact(power);
    const size = this.abs().times(scale).plus(new Exact(1n, 2n)).floor().over(scale);
    return this.isNegative ? size.negated() : size;
  }

  /** As a handbook prints it: thousands set off, a credit in parentheses. */
  printed(places = 2) {
    const value = this.rounded(places);
    const power = 10n ** BigInt(places);
    const units = (value.abs().top * power) / value.bottom;
    const part = places ? `.${String(units % power).padStart(places, "0")}` : "";
    const digits = (units / power).toLocaleString("en-US") + part;
    return value.isNegative ? `(${digits})` : digits;
  }

  /** With no trailing zeros. */
  trimmed(places = 6) {
    return this.printed(places).replace(/\.?0*(?=\)?$)/, "");
  }
};
