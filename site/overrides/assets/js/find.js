// Answers a search: codes, orders and figures exactly, then the full text of each book's latest documents.
"use strict";

(() => {
  const { editions } = tariff;
  const EXCERPT = 170;

  const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = (text) => plain(text).replace(/(\d),(?=\d{3})/g, "$1").match(/[\p{L}\d]+(?:\.\d+)*/gu) ?? [];
  const folded = (text) => words(text).join("");
  const spaced = (text) => ` ${words(text).join(" ")} `;
  const about = (book, edition) => `${book.label} · ${editions.label(edition)}`;

  /** A word matches by its start, in the singular. A code, a number or a letter matches whole, so M1 is not M10. */
  function pattern(word) {
    if (/\d/.test(word) || word.length < 3) return ` ${word} `;
    return ` ${word.length > 4 ? word.replace(/(?<!s)s$/, "") : word}`;
  }

  function documentsNamed(book, test) {
    const latest = new Map(book.editions.flatMap((edition) => [...edition.documents]));
    return [...latest.values()]
      .filter((held) => [held.name, held.code, held.id].some((name) => name && test(folded(name))))
      .map((held) => {
        const edition = editions.current(book, held.id);
        const standing = editions.current(book).documents.has(held.id);
        return {
          title: edition.documents.get(held.id).heading,
          about: about(book, edition),
          href: editions.pageOf(book, edition, held.id),
          score: 2 * standing + (held.kind === "schedule"),
        };
      });
  }

  function orders(book, wanted) {
    const matches = (order) => order === wanted || (wanted.length > 5 && /\d/.test(wanted) && order.includes(wanted));
    return book.editions.filter((edition) => matches(folded(edition.order))).map((edition) => ({
      title: `Order ${edition.order}`,
      about: about(book, edition),
      href: editions.pageOf(book, edition),
      score: folded(edition.order) === wanted ? Infinity : Date.parse(edition.effective),
    }));
  }

  /** The digits of a query that is one figure, however it is dressed: $23.98, (0.5624), 4.7411 ¢/m³. */
  function digitsOf(query) {
    const found = query.trim().match(/^[-−(+$ ]*(\d[\d,]*(?:\.\d*)?|\.\d+)\)? *(?:[¢%$/].*|cents?.*|per .*|m[3³]|GJ)?$/i);
    if (!found || /^0\d/.test(found[1])) return undefined;
    const [whole, part = ""] = found[1].replaceAll(",", "").split(".");
    return `${whole || "0"}.${part.replace(/0+$/, "")}`.replace(/\.$/, "");
  }

  async function figures(book, digits) {
    const index = await tariff.load(book.id, "figures.js");
    return (index[digits] ?? []).map(([title, value, shown, path, first, last]) => {
      const [from, to] = [book.editions[first], book.editions[last]];
      const since = from === to ? "" : `, and each edition back to ${tariff.dates.longDate(from.effective)}`;
      return {
        title,
        text: value,
        about: about(book, to) + since,
        href: `${tariff.address(book.id, ...path.split("/"))}?figure=${encodeURIComponent(shown)}`,
        score: Date.parse(to.effective) - path.startsWith("history/"),
      };
    });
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

  /** Each document once, at its best section. */
  async function fullText(book, wanted, whole) {
    return (await tariff.load(book.id, "text.js")).flatMap(({ id, sections }) => {
      const edition = editions.current(book, id);
      const title = edition.documents.get(id).heading;
      const name = spaced(title);
      const scores = sections.map((section) => relevance(name, section, wanted, whole));
      const score = Math.max(0, ...scores);
      if (!score) return [];
      const section = sections[scores.indexOf(score)];
      return {
        title: section.title ? `${title} › ${section.title}` : title,
        text: excerpt(section.text, wanted),
        about: about(book, edition),
        href: editions.pageOf(book, edition, id) + (section.anchor && `#${section.anchor}`),
        score: score + Math.min(0.9, scores.filter(Boolean).length / 10),
      };
    });
  }

  /** Best first. Of equals, those of the book being read come first. */
  async function find(query) {
    const wanted = words(query.slice(0, 200));
    if (!wanted.length) return [];
    const ids = [...new Set([tariff.page.book, ...tariff.page.books].filter(Boolean))];
    const books = await Promise.all(ids.map(editions.loadBook));
    const ranked = async (search) => (await Promise.all(books.map(search))).flat().sort((a, b) => b.score - a.score || 0);
    const [key, digits] = [wanted.join(""), digitsOf(query)];
    const exact = await ranked((book) => documentsNamed(book, (name) => name === key));
    const issued = await ranked((book) => orders(book, key));
    const amounts = digits ? await ranked((book) => figures(book, digits)) : [];
    const isCode = !exact.length && /^\D+\d/.test(key);
    const begun = isCode ? await ranked((book) => documentsNamed(book, (name) => name.startsWith(key))) : [];
    const text = await ranked((book) => fullText(book, wanted, exact.length + issued.length > 0));
    const pageOf = (result) => result.href.split(/[?#]/)[0];
    const listed = new Set([...exact, ...amounts, ...begun].map(pageOf));
    const rest = text.filter((result) => !listed.has(pageOf(result)));
    return [...exact, ...issued, ...amounts, ...begun, ...rest];
  }

  tariff.find = find;
})();
