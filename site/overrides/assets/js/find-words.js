// Reads a typed question as the things that it asks about: typos mended, question words dropped, synonyms added.
"use strict";

(() => {
  const SYNONYM_WEIGHT = 0.8;
  const MAX_COMPLETIONS = 8;
  /** @type {Map<string, string>} */
  const known = new Map();

  /**
   * What a word's forms have in common. A code or a figure stays whole, so that M1 is not M10.
   * @param {string} word
   */
  function stem(word) {
    if (!known.has(word)) known.set(word, /\d/.test(word) ? word : stemmer(word));
    return known.get(word) ?? word;
  }

  /** @param {string} text */
  const stems = (text) => tariff.words(text).map(stem);

  /** @implements {QuestionReader} */
  class Reader {
    /**
     * @param {string[]} words Each word of the tariff, as often as it occurs.
     * @param {string[][]} synonyms
     * @param {string[]} ignored
     */
    constructor(words, synonyms, ignored) {
      this.ignored = new Set(ignored.flatMap(tariff.words));
      /** @type {Map<string, string[]>} By a phrase's stems, the other ways to say it. */
      this.synonyms = new Map();
      const groups = synonyms.map((phrases) => ({ phrases, keys: phrases.map((phrase) => stems(phrase).join(" ")) }));
      for (const { keys } of groups) {
        // Lines that share a phrase join, so that a book's word for "disconnect" finds all the trade's words for it.
        const joined = groups.filter((other) => other.keys.some((key) => keys.includes(key))).flatMap(({ phrases }) => phrases);
        for (const key of keys) this.synonyms.set(key, [...new Set([...(this.synonyms.get(key) ?? []), ...joined])]);
      }
      /** @type {Map<string, number>} */
      this.counts = new Map();
      for (const word of [...words, ...synonyms.flat().flatMap(tariff.words), ...this.ignored]) {
        this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
      }
      this.stems = new Set([...this.counts.keys()].map(stem));
      this.spelling = new MiniSearch({ fields: ["id"] });
      this.spelling.addAll([...this.counts.keys()].filter((word) => !/\d/.test(word)).map((id) => ({ id })));
    }

    /**
     * The tariff's words that match, the commonest first.
     * @param {string} word
     * @param {object} options
     * @returns {string[]}
     */
    like(word, options) {
      const found = this.spelling.search(word, options).map(({ id }) => String(id));
      return found.sort((a, b) => (this.counts.get(b) ?? 0) - (this.counts.get(a) ?? 0));
    }

    /**
     * The word that was meant. Short words and first letters are left alone: "water" is no slip for "later".
     * @param {string} word
     */
    mended(word) {
      if (word.length < 4 || /\d/.test(word) || this.stems.has(stem(word))) return word;
      const swaps = [...word.slice(2)].map((letter, at) => word.slice(0, at + 1) + letter + word[at + 1] + word.slice(at + 3));
      const edits = [1, 2].filter((count) => word.length > 4 * count);
      const near = edits.flatMap((fuzzy) => this.like(word, { fuzzy })).filter((each) => each[0] === word[0]);
      // One changed letter turns too many short words into others, as "smart" into "start".
      const likely = near.find((each) => word.length > 5 || each.length !== word.length);
      return swaps.find((each) => this.counts.has(each)) ?? likely ?? word;
    }

    /**
     * The words that a half-typed one may become.
     * @param {string} word
     */
    completions(word) {
      const isBegun = word.length > 2 && !/\d/.test(word) && !this.stems.has(stem(word));
      return isBegun ? this.like(word, { prefix: true }).slice(0, MAX_COMPLETIONS) : [];
    }

    /**
     * @param {string[]} words
     * @param {number} weight
     * @returns {Wording}
     */
    wording(words, weight) {
      // "Turn on" means something only in that order, whereas "cheque returned" is a returned cheque.
      return { stems: words.map(stem), weight, inOrder: words.some((word) => this.ignored.has(word)) };
    }

    /**
     * The other ways to say these words. Question words may stand inside a phrase, as in "cut me off".
     * @param {string[]} words
     */
    synonymsOf(words) {
      const bare = words.filter((word, at) => at === 0 || at === words.length - 1 || !this.ignored.has(word));
      return this.synonyms.get(words.map(stem).join(" ")) ?? this.synonyms.get(bare.map(stem).join(" "));
    }

    /**
     * One topic for each word, or for each phrase that has synonyms. The longest phrase that the tariff has wins.
     * @param {string[]} typed
     * @param {(topic: Topic) => boolean} isFound
     */
    read(typed, isFound) {
      // Only the last word can be half typed.
      const completions = this.completions(typed.at(-1) ?? "");
      const words = typed.map((word, at) => (completions.length && at === typed.length - 1 ? word : this.mended(word)));
      /** @param {number} from @param {number} to */
      const topicOf = (from, to) => {
        const own = words.slice(from, to);
        const wordings = [
          this.wording(own, 1),
          ...(this.synonymsOf(own) ?? []).map((phrase) => this.wording(tariff.words(phrase), SYNONYM_WEIGHT)),
          ...(from === words.length - 1 ? completions : []).map((word) => this.wording([word], 1)),
        ];
        return { typed: own.join(" "), wordings: wordings.filter((each) => each.stems.length) };
      };
      /** @type {Topic[]} */
      const topics = [];
      for (let from = 0, to = 0; from < words.length; from = to) {
        to = words.length;
        while (to > from + 1 && !(this.synonymsOf(words.slice(from, to)) && isFound(topicOf(from, to)))) to -= 1;
        if (to > from + 1 || !this.ignored.has(words[from])) topics.push(topicOf(from, to));
      }
      return { topics, mended: words.filter((word, at) => word !== typed[at]) };
    }
  }

  tariff.language = { stem, stems, Reader };
})();
