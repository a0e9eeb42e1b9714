// Searches the words of each book's latest documents.
"use strict";

(() => {
  const { editions, words } = tariff;
  const EXCERPT = 170;
  const spaced = (text) => ` ${words(text).join(" ")} `;

  /** A word matches by its start, in the singular. A code, a number or a letter matches whole, so M1 is not M10. */
  function pattern(word) {
    if (/\d/.test(word) || word.length < 3) return ` ${word} `;
    return ` ${word.length > 4 ? word.replace(/(?<!s)s$/, "") : word}`;
  }

  function excerpt(text, wanted) {
    const at = [wanted.join(" "), ...wanted].map((word) => text.toLowerCase().indexOf(word)).find((each) => each >= 0) ?? 0;
    const start = at > 60 ? text.indexOf(" ", at - 60) + 1 : 0;
    const end = text.indexOf(" ", start + EXCERPT);
    return `${start ? "… " : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
  }

  function relevance(name, section, wanted, whole) {
    const { title, text } = (section.spaced ??= { title: spaced(section.title), text: spaced(section.text) });
    const patterns = wanted.map(pattern);
    const phrase = ` ${wanted.slice(0, -1).join(" ")}${patterns.at(-1)}`.replace("  ", " ");
    const everything = name + title + text;
    if (whole ? !everything.includes(phrase) : !patterns.every((each) => everything.includes(each))) return 0;
    const share = (within) => patterns.filter((each) => within.includes(each)).length / patterns.length;
    const isTitle = title.includes(phrase) && title.trim().split(" ").length === wanted.length;
    // A code among the words, as in "M1 overrun", names the document to look in.
    const coded = patterns.some((each) => /\d/.test(each) && name.includes(each));
    return (
      1 + 200 * coded + 40 * name.includes(phrase) + 12 * share(name) + 30 * (isTitle && section.term) + 15 * isTitle
      + 20 * title.includes(phrase) + 10 * share(title) + 3 * Math.min(5, text.split(phrase).length - 1)
    );
  }

  /** Each document once, at its best section. With `whole`, the words must stand together. */
  tariff.findText = async (book, wanted, whole) =>
    (await tariff.load(book.id, "text.js")).flatMap(({ id, effective, sections }) => {
      const edition = editions.current(book, id);
      const title = edition.documents.get(id).heading;
      const name = spaced(title);
      const scores = sections.map((section) => relevance(name, section, wanted, whole));
      const score = Math.max(0, ...scores);
      if (!score) return [];
      const section = sections[scores.indexOf(score)];
      // The words may be those of an edition that has not begun, and its rates must not pass for today's.
      const coming = effective > edition.effective ? `From ${tariff.dates.longDate(effective)}: ` : "";
      return {
        book, edition,
        title: section.title ? `${title} › ${section.title}` : title,
        text: coming + excerpt(section.text, wanted),
        href: editions.pageOf(book, edition, id) + (section.anchor && `#${section.anchor}`),
        score: score + Math.min(0.9, scores.filter(Boolean).length / 10),
      };
    });
})();
