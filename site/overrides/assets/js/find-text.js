// Ranks the sections of each book's latest documents against a typed question.
"use strict";

(() => {
  const { editions, words, folded } = tariff;
  const { stem } = tariff.language;
  const EXCERPT = 170;
  const MAX_NAME_WORDS = 4;
  /** A passage must hold more than this share of what was asked, rare words counting most. */
  const MIN_COVERAGE = 0.5;
  /** Or its titles and labels must hold this share. */
  const MIN_TITLE_COVERAGE = 1 / 3;
  /** And it must score this share of the best. */
  const MIN_SCORE = 0.3;
  /** Where nothing answers, so many sections are offered that hold a word which few clauses have. */
  const MOST_NEAR = 3;
  const RARE_SHARE = 0.1;
  const LEVEL = 0.95;
  /** Puts the document that a question names above all others. */
  const NAMED = 1000;

  /** @param {number[]} numbers */
  const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

  /**
   * The wordings of a topic that a title or a label holds.
   * @param {string[]} line
   * @param {Topic} topic
   */
  const saidIn = (line, { wordings }) => wordings.filter(({ stems }) => stems.every((each) => line.includes(each)));

  /**
   * The documents that a question names, as "M1 overrun" does, and its other words.
   * @param {TextIndex} index
   * @param {string[]} typed
   */
  function namedIn(index, typed) {
    const documents = [...new Set(index.passages.map(({ document }) => document))];
    /** @type {Set<PassageDocument>} */
    const named = new Set();
    const rest = [];
    for (let at = 0; at < typed.length; ) {
      let taken = 0;
      for (let length = Math.min(MAX_NAME_WORDS, typed.length - at); length && !taken; length -= 1) {
        const key = typed.slice(at, at + length).join("");
        // A bare letter or number is too common in a sentence to be taken for a code.
        const isCode = length === 1 && /\d/.test(key) && /\p{L}/u.test(key);
        const found = documents.filter(({ name, code }) => code && (folded(name) === key || (isCode && folded(code) === key)));
        for (const document of found) named.add(document);
        if (found.length) taken = length;
      }
      if (!taken) rest.push(typed[at]);
      at += taken || 1;
    }
    return { named, rest };
  }

  /**
   * How much of a title or a label the question covers, from 0 to 1.
   * @param {TextIndex} index
   * @param {string[]} title
   * @param {Topic[]} topics
   */
  function fit(index, title, topics) {
    const own = title.filter((word) => !index.ignored.has(word));
    const met = topics.map((topic) => saidIn(title, topic));
    const covered = own.filter((word) => met.flat().some(({ stems }) => stems.includes(word)));
    return own.length && (covered.length / own.length) * (met.filter((each) => each.length).length / topics.length);
  }

  /**
   * The passages that answer, with their scores, and the topics that the tariff never mentions.
   * If none answers, those that come nearest stand in, and `isNear` says so.
   * @param {TextIndex} index
   * @param {Topic[]} topics
   * @param {Set<PassageDocument>} named
   * @param {number} guesses How many words were mended.
   */
  function scored(index, topics, named, guesses) {
    const matches = topics.map(index.matches);
    // A clause counts once, however many schedules print it. A word that is nowhere counts as rarer than any.
    const clauses = matches.map((found) => new Set([...found.keys()].map(({ clause }) => clause)).size);
    const rarity = clauses.map((count) => Math.log(1 + index.size / Math.max(0.5, count)));
    const rare = matches.filter((_, at) => clauses[at] <= Math.max(MOST_NEAR, RARE_SHARE * index.size));
    const whole = sum(rarity);
    const candidates = index.passages.flatMap((passage) => {
      let [coverage, strength] = [0, 0];
      matches.forEach((found, at) => {
        coverage += found.has(passage) ? rarity[at] / whole : 0;
        strength += ((found.get(passage) ?? 0) * rarity[at]) / whole;
      });
      const isNamed = named.has(passage.document);
      const holdsRare = rare.some((found) => found.has(passage));
      if (coverage < MIN_TITLE_COVERAGE && !isNamed && !holdsRare) return [];
      const [title, heading, label] = [passage.fields.title, passage.fields.heading, passage.fields.labels].map((each) =>
        coverage && Math.max(0, ...each.map((line) => fit(index, line, topics))),
      );
      const closeness = Math.max(title, 1.2 * heading, 0.5 * label) + (passage.glossary && title === 1 ? 0.3 : 0);
      const lines = [...passage.fields.title, ...passage.fields.heading, ...passage.fields.labels];
      const inTitles = rarity.filter((_, at) => lines.some((line) => saidIn(line, topics[at]).length));
      const answers = coverage > MIN_COVERAGE || sum(inTitles) / whole >= MIN_TITLE_COVERAGE;
      return { passage, isNamed, answers, holdsRare, score: coverage * (strength + 0.7 * closeness) };
    });
    const absent = topics.filter((_, at) => !matches[at].size).map(({ typed }) => typed);
    const answering = candidates.filter(({ answers, isNamed }) => answers || isNamed);
    // A question that is mostly in words that the tariff lacks is about something else.
    const isNear = !answering.length && absent.length + guesses <= topics.length / 2;
    const hits = isNear ? candidates.filter(({ holdsRare }) => holdsRare) : answering;
    const best = Math.max(0, ...hits.map(({ score }) => score));
    // Other documents are of interest only if the one that was named is silent.
    const isSettled = hits.some(({ isNamed, answers }) => isNamed && answers);
    return {
      hits: hits
        .filter(({ score, isNamed }) => isNamed || (!isSettled && score >= MIN_SCORE * best))
        .map(({ passage, score, isNamed }) => ({ passage, score: score + (isNamed ? NAMED : 0) })),
      absent,
      isNear: isNear && hits.length > 0,
    };
  }

  /**
   * The stretch of a text that holds the most of the wanted words.
   * @param {string} text
   * @param {Set<string>} wanted
   */
  function excerpt(text, wanted) {
    const found = [...text.matchAll(/[\p{L}\d]+(?:[.,]\d+)*/gu)]
      .map((match) => ({ at: match.index ?? 0, word: stem(folded(match[0])) }))
      .filter(({ word }) => wanted.has(word));
    /** @param {number} from */
    const worth = (from) => new Set(found.filter(({ at }) => at >= from && at < from + EXCERPT / 2).map(({ word }) => word)).size;
    const at = found.map((each) => each.at).reduce((best, each) => (worth(each) > worth(best) ? each : best), found[0]?.at ?? 0);
    const start = at > 60 ? text.indexOf(" ", at - 40) + 1 : 0;
    const end = text.indexOf(" ", start + EXCERPT);
    return `${start ? "… " : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
  }

  /**
   * Each document once, at its best section, and each shared clause once, with the other documents that print it.
   * @param {{passage: Passage, score: number}[]} hits
   */
  function distinct(hits) {
    const documents = new Set();
    /** @type {Map<object, {passage: Passage, score: number}[]>} */
    const groups = new Map();
    for (const hit of [...hits].sort((a, b) => b.score - a.score)) {
      if (documents.has(hit.passage.document)) continue;
      documents.add(hit.passage.document);
      const key = hit.passage.anchor ? hit.passage.clause : hit.passage;
      groups.set(key, [...(groups.get(key) ?? []), hit]);
    }
    return [...groups.values()].map((group) => {
      // Of those that are about level, the first in the handbook stands for the rest.
      const inOrder = hits.filter((hit) => group.includes(hit));
      const shown = inOrder.find(({ score }) => score >= LEVEL * group[0].score) ?? group[0];
      return { passage: shown.passage, others: inOrder.filter((hit) => hit !== shown).map(({ passage }) => passage.document.name) };
    });
  }

  /**
   * @param {Passage} passage
   * @param {string[]} others
   * @param {Set<string>} wanted
   */
  function result({ book, document, effective, anchor, clause }, others, wanted) {
    const edition = editions.current(book, document.id);
    // The words may be those of an edition that has not begun, and its rates must not pass for today's.
    // Nor must a clause seem to start then: it may read the same today.
    const coming = effective > edition.effective ? `In the edition of ${tariff.dates.longDate(effective)}: ` : "";
    const more = others.length > 4 ? ` and ${others.length - 3} more` : "";
    return {
      book, edition,
      title: clause.title ? `${document.heading} › ${clause.title}` : document.heading,
      get text() {
        return coming + excerpt(clause.text, wanted); // only for those that are shown
      },
      also: others.length ? `Also in ${(more ? others.slice(0, 3) : others).join(", ")}${more}` : "",
      href: editions.pageOf(book, edition, document.id) + (anchor && `#${anchor}`),
      /** @param {string} word */
      marks: (word) => wanted.has(stem(folded(word))),
    };
  }

  tariff.findText = async (books, typed, isExact) => {
    const index = await tariff.textIndex(books);
    // A code, an order's number or a figure is looked for as it stands, with nothing forgiven.
    const asTyped = isExact || (typed.some((word) => /\d/.test(word)) && !typed.some((word) => /^\D{3,}$/.test(word)));
    const { named, rest } = namedIn(index, asTyped ? [] : typed);
    const phrase = { typed: typed.join(" "), wordings: [{ stems: typed.map(stem), weight: 1, inOrder: true }] };
    const { topics, mended } = asTyped ? { topics: [phrase], mended: [] } : index.reader.read(rest, (topic) => index.matches(topic).size > 0);
    const { hits, absent, isNear } = scored(index, topics, named, mended.length);

    const wanted = new Set(topics.flatMap(({ wordings }) => wordings.flatMap(({ stems }) => stems)).filter((each) => !index.ignored.has(each)));
    for (const word of [...named].flatMap(({ code }) => words(code))) wanted.add(word);
    /** @param {string[]} some */
    const quoted = (some) => some.map((each) => `“${each}”`).join(", ");
    const notes = [
      mended.length && `Read as ${quoted(mended)}.`,
      !asTyped && absent.length && `The tariff does not mention ${quoted(absent)}.`,
      isNear && "Nothing holds the whole question; these come nearest.",
    ];
    return {
      results: distinct(hits).slice(0, isNear ? MOST_NEAR : undefined).map(({ passage, others }) => result(passage, others, wanted)),
      note: notes.filter(Boolean).join(" "),
    };
  };
})();
