// A step chart of one figure. A gap in the record is drawn as a gap, and a long one is shortened.
"use strict";

(async () => {
  const { svg, html, page, dates } = tariff;
  const all = await tariff.load(page.book, "history", `${page.document}.js`);
  if (!all.length) return;
  const [HEIGHT, TOP, BOTTOM, RIGHT] = [260, 24, 30, 10];
  const OPEN_ENDED = 91; // days drawn for a step with no end
  const MONTH = { month: "short", year: "numeric" };
  const dayNumber = (day) => Date.parse(day) / 864e5;

  /** Steps, and the gaps between them, each with a start and an end from 0 to 1. */
  function layOut(series) {
    const steps = series.steps.map(([first, last, amount, printed, approved]) => ({
      first, last, printed, approved,
      value: Number(amount), // only to place the line; the words come from `printed`
      days: last ? dayNumber(last) - dayNumber(first) + 1 : Math.max(OPEN_ENDED, dayNumber(dates.today()) - dayNumber(first)),
    }));
    const widestGap = steps.reduce((days, step) => days + step.days, 0) / 4;
    const pieces = steps.flatMap((step, at) => {
      const missing = at && dayNumber(step.first) - dayNumber(steps[at - 1].last) - 1;
      const gap = missing > 0 && { gap: true, first: dates.addDays(steps[at - 1].last, 1), last: dates.addDays(step.first, -1) };
      return gap ? [{ ...gap, days: Math.min(missing, widestGap) }, step] : [step];
    });
    const total = pieces.reduce((days, piece) => days + piece.days, 0);
    let done = 0;
    return pieces.map((piece) => ({ ...piece, start: done / total, end: (done += piece.days) / total }));
  }

  /** Round values that take in zero, so that a small change does not look large. */
  function ticks(values) {
    const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
    const rough = (high - low || 1) / 4;
    const power = 10 ** Math.floor(Math.log10(rough));
    const size = [1, 2, 5, 10].map((each) => each * power).find((each) => each >= rough);
    const first = Math.floor(low / size);
    return Array.from({ length: Math.max(1, Math.ceil(high / size) - first) + 1 }, (_, at) => (first + at) * size);
  }

  function words(piece, unit) {
    const span = `${dates.longDate(piece.first)} ${piece.last ? `to ${dates.longDate(piece.last)}` : "onward"}`;
    return `${span}: ${piece.gap ? "no rate on record" : `${piece.printed} ${unit}${piece.approved ? "" : ", not approved"}`}`;
  }

  function draw(series, width) {
    const pieces = layOut(series);
    const marks = ticks(pieces.filter((piece) => !piece.gap).map((piece) => piece.value));
    const names = marks.map((mark) => mark.toLocaleString("en-US", { maximumSignificantDigits: 6 }));
    const left = 12 + 7 * Math.max(...names.map((name) => name.length));
    const x = (share) => left + share * (width - left - RIGHT);
    const y = (value) => TOP + ((marks.at(-1) - value) / (marks.at(-1) - marks[0])) * (HEIGHT - TOP - BOTTOM);
    const text = (at, level, anchor, label, kind) => svg("text", { x: at, y: level, "text-anchor": anchor, class: kind }, label);
    const grid = marks.map((mark, at) => [
      svg("path", { class: "grid", d: `M${left} ${y(mark)}H${x(1)}` }),
      text(left - 6, y(mark) + 4, "end", names[at]),
    ]);
    let lastDated = -Infinity;
    const shapes = pieces.map((piece, at) => {
      const [from, to] = [x(piece.start), x(piece.end)];
      const title = svg("title", {}, words(piece, series.unit));
      const fits = (label) => to - from > 6.5 * label.length;
      if (piece.gap) {
        const band = svg("rect", { class: "gap", x: from, y: TOP, width: to - from, height: HEIGHT - TOP - BOTTOM }, title);
        return [band, fits("No record") && text((from + to) / 2, HEIGHT / 2, "middle", "No record")];
      }
      const riser = at && !pieces[at - 1].gap ? `M${from} ${y(pieces[at - 1].value)}V` : `M${from} `;
      const dated = from - lastDated > 62 && from < width - 140;
      if (dated) lastDated = from;
      return [
        svg("path", { class: piece.approved ? "step" : "step unapproved", d: `${riser}${y(piece.value)}H${to}` }, title),
        fits(piece.printed) && text((from + to) / 2, y(piece.value) - 8, "middle", piece.printed, "value"),
        dated && svg("path", { class: "grid", d: `M${from} ${HEIGHT - BOTTOM}v6` }),
        dated && text(from, HEIGHT - 10, "start", dates.inWords(piece.first, MONTH)),
      ];
    });
    const { last } = pieces.at(-1);
    const ending = text(x(1), HEIGHT - 10, "end", last ? `to ${dates.inWords(last, MONTH)}` : "onward");
    const label = `${series.label}. ${pieces.map((piece) => words(piece, series.unit)).join(". ")}.`;
    return svg("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": label }, grid, shapes, ending);
  }

  const option = (series) => html("option", { value: all.indexOf(series) }, series.label, series.unit && ` (${series.unit})`);
  const groups = [...new Set(all.map((series) => series.owner))].map((owner) =>
    html("optgroup", { label: owner }, all.filter((series) => series.owner === owner).map(option)),
  );
  const select = html("select", { id: "chart-figure" }, groups);
  select.value = Math.max(0, all.findIndex((series) => series.steps.some((step) => step[2] !== series.steps[0][2])));
  const chart = html("div", { id: "step-chart" });
  const redraw = () => tariff.show(chart, draw(all[select.value], Math.max(300, chart.clientWidth)));
  const field = html("div", { class: "field" }, html("label", { for: select.id }, "Chart of"), select);
  document.querySelector(".page .table").before(field, chart);
  select.addEventListener("change", redraw);
  addEventListener("resize", redraw);
  redraw();
  document.querySelector(".found")?.scrollIntoView({ block: "center", inline: "center" });
})();
