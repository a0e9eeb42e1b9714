// The index of every book's latest words. It is made in the browser, once, when the first letter is typed.
"use strict";

(() => {
  const { stem, stems, Reader } = tariff.language;
  /** What a match counts for, by where it stands. */
  const FIELDS = { title: 1, labels: 0.9, heading: 0.9, text: 0.55, book: 1 };
  /** How many other words may stand among those of a phrase. */
  const SLACK = 2;
  /** @type {Promise<TextIndex> | undefined} */
  let made;

  /**
   * Whether the words of a phrase stand together.
   * @param {string[]} words
   * @param {Wording} wording
   */
  function holds(words, { stems: wanted, inOrder }) {
    return words.some((word, at) => {
      if (inOrder) return wanted.every((each, step) => words[at + step] === each);
      return wanted.includes(word) && wanted.every((each) => words.slice(at, at + wanted.length + SLACK).includes(each));
    });
  }

  /**
   * One passage for each section of each document. Those that share a clause share its `clause`.
   * @param {any} book
   * @param {BookText} data
   * @returns {Passage[]}
   */
  function passagesOf(book, data) {
    const clauses = data.clauses.map(([title, text, labels]) => ({
      title, text, labels, words: { title: stems(title), text: stems(text), labels: labels.map(stems) },
    }));
    const bookWords = stems(`${book.id} ${data.issuer}`);
    return data.documents.flatMap(({ id, effective, glossary, sections }) => {
      const document = tariff.editions.current(book, id).documents.get(id);
      const heading = stems(document.heading);
      return sections.map(([anchor, at]) => {
        const clause = clauses[at];
        const { title, text, labels } = clause.words;
        const fields = { title: [title], text: [text], labels, heading: [heading], book: [bookWords] };
        return { book, document, effective, glossary, anchor, clause, fields };
      });
    });
  }

  /**
   * @param {any[]} books
   * @returns {Promise<TextIndex>}
   */
  async function make(books) {
    const libraries = ["minisearch.js", "stemmer.js"].map((name) => tariff.load("assets", "vendor", name));
    /** @type {BookText[]} */
    const texts = await Promise.all([...books.map((book) => tariff.load(book.id, "text.js")), ...libraries]);
    texts.length = books.length;
    const passages = books.flatMap((book, at) => passagesOf(book, texts[at]));
    const engine = new MiniSearch({
      fields: Object.keys(FIELDS),
      /** @param {{id: number}} entry @param {Field | "id"} field */
      extractField: ({ id }, field) => (field === "id" ? id : passages[id].fields[field].flat().join(" ")),
      /** @param {string} text */
      tokenize: (text) => text.split(" "),
      searchOptions: { combineWith: "AND" },
    });
    engine.addAll(passages.map((_, id) => ({ id })));

    const headings = new Set(passages.map(({ document }) => document.heading));
    const prose = texts.flatMap(({ issuer, clauses }) => [issuer, ...clauses.map(([title, text]) => `${title} ${text}`)]);
    const words = [...prose, ...headings, ...books.map(({ id }) => id)].flatMap(tariff.words);
    const reader = new Reader(words, texts.flatMap((each) => each.synonyms), texts.flatMap((each) => each.ignore));

    /** @param {Topic} topic */
    function matches(topic) {
      /** @type {Map<Passage, number>} */
      const strengths = new Map();
      for (const wording of topic.wordings) {
        const found = engine.search(wording.stems.join(" "));
        for (const { id, score, match } of found) {
          const passage = passages[Number(id)];
          const isPhrase = wording.stems.length > 1;
          const fields = match[wording.stems[0]].filter(
            (field) => !isPhrase || passage.fields[field].some((each) => holds(each, wording)),
          );
          if (!fields.length) continue;
          // Where the words stand counts most. How often, for the passage's length, parts those that are level.
          const strength = Math.max(...fields.map((field) => FIELDS[field])) + (0.3 * score) / found[0].score;
          strengths.set(passage, Math.max(strengths.get(passage) ?? 0, strength * wording.weight));
        }
      }
      return strengths;
    }

    const ignored = new Set([...reader.ignored].map(stem));
    return { passages, reader, matches, ignored, size: new Set(passages.map(({ clause }) => clause)).size };
  }

  tariff.textIndex = (books) => {
    made ??= make(books).catch((error) => {
      made = undefined; // so that a file that failed to load is asked for again
      throw error;
    });
    return made;
  };
})();
