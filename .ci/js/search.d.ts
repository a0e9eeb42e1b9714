// The search box's types, for the type checker alone.

type Field = "title" | "labels" | "heading" | "text" | "book";

/** A book's text.js (publish/site/search_index.py). A section is its anchor and its clause's place in `clauses`. */
interface BookText {
  issuer: string;
  synonyms: string[][];
  ignore: string[];
  clauses: [title: string, text: string, labels: string[]][];
  documents: { id: string; effective: Day; glossary: boolean; sections: [string, number][] }[];
}

type PassageDocument = Record<"id" | "name" | "code" | "heading", string>;

/** One section of one document. Each field holds lines of stems. */
interface Passage {
  book: any;
  document: PassageDocument;
  effective: Day;
  glossary: boolean;
  anchor: string;
  clause: { title: string; text: string };
  fields: Record<Field, string[][]>;
}

/** One way to say a topic. */
interface Wording {
  stems: string[];
  weight: number;
  inOrder: boolean;
}

/** One thing that a question asks about. */
interface Topic {
  typed: string;
  wordings: Wording[];
}

interface QuestionReader {
  ignored: Set<string>;
  read(typed: string[], isFound: (topic: Topic) => boolean): { topics: Topic[]; mended: string[] };
}

interface TextIndex {
  passages: Passage[];
  reader: QuestionReader;
  /** The stems of the question words. */
  ignored: Set<string>;
  /** The number of distinct clauses. */
  size: number;
  /** How strongly each passage that holds the topic holds it. */
  matches(topic: Topic): Map<Passage, number>;
}

// site/overrides/assets/vendor/
declare function stemmer(word: string): string;
declare class MiniSearch {
  constructor(options: object);
  addAll(entries: object[]): void;
  search(query: string, options?: object): { id: string | number; score: number; match: Record<string, Field[]> }[];
}
