// Finds the sections of the manual that fit a query, the best first.
import MiniSearch, { type SearchOptions } from 'minisearch';
import { keywordsOf, termOf, wordsOf } from './terms.js';

export interface Section {
  /** From the manual's folder. */
  address: string;
  page: string;
  heading: string;
  text: string;
}

export interface Found {
  section: Section;
  /** The manual's terms that matched, which may be longer than the query's, or spelt otherwise. */
  terms: string[];
}

const STRICT: SearchOptions = {
  tokenize: keywordsOf,
  combineWith: 'AND',
  boost: { heading: 4, page: 1.5 },
  prefix: (term) => term.length > 2,
};
const FORGIVING: SearchOptions = { ...STRICT, fuzzy: (term) => term.length > 3 && 0.25 };

export class Search {
  private readonly index = new MiniSearch<Section>({
    idField: 'address',
    fields: ['page', 'heading', 'text'],
    tokenize: wordsOf,
    processTerm: termOf,
  });
  private readonly sections: Map<unknown, Section>;

  constructor(sections: Section[]) {
    this.index.addAll(sections);
    this.sections = new Map(sections.map((section) => [section.address, section]));
  }

  /** Allows for misspelling only if nothing is found without. */
  find(query: string): Found[] {
    const exact = this.index.search(query, STRICT);
    const results = exact.length > 0 ? exact : this.index.search(query, FORGIVING);
    return results.flatMap(({ id, terms }) => {
      const section = this.sections.get(id);
      return section ? { section, terms } : [];
    });
  }
}
