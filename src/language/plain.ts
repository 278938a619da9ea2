// Reads the faultless declarations of a very large file many times as fast as Langium, and leaves every other to it.
import { OWN_LISTS, type EntryDraft, type JobPair, type ListDraft, type SizeDraft } from '../model/input/draft';
import { checkName, parseSize } from '../model/input/values';
import type { PlacedWord } from '../model/market/couple-words';
import { isCoupleWord } from '../model/market/own-lists';
import { PlainScanner } from './plain-scanner';
import { Spellings } from './spellings';
import {
  wordsPart,
  type Declaration,
  type Entry,
  type Kind,
  type Name,
  type Pair,
  type ParsedSlice,
  type RuleParts,
  type Span,
  type Word,
} from './syntax';

/** What the reader gives for a list's entries: their names, also their spans, or where it can only their numbers. */
type Wanted = 'names' | Entry[] | 'numbers';

const NOTHING: readonly never[] = [];
/** Below both, Langium needs less than about a second. The second is for few lists that are very long. */
const [MANY_DECLARATIONS, MANY_CHARACTERS] = [2000, 500_000];

/** The shortcut for the slices of one file. It reads nothing of a file of ordinary size, which is Langium's. */
export function shortcutFor(
  text: string,
  sliceCount: number,
  wanted: Wanted = 'names',
): (slice: string) => ParsedSlice | undefined {
  if (sliceCount < MANY_DECLARATIONS && text.length < MANY_CHARACTERS) return () => undefined;
  const spellings = new Spellings();
  return (slice) => readPlainSlice(slice, spellings, wanted);
}

/** What `parseSlice` gives for the text, or nothing if Langium must have a look. It never words an error. */
export function readPlainSlice(
  text: string,
  spellings = new Spellings(),
  wanted: Wanted = 'names',
): ParsedSlice | undefined {
  const reader = new PlainReader(text, spellings, wanted);
  if (reader.isDone) return { text, declaration: undefined, errors: NOTHING, isWellFormed: true };
  const declaration = reader.declaration();
  return declaration && reader.isDone ? { text, declaration, errors: NOTHING, isWellFormed: true } : undefined;
}

/** The spans of entries would be most of a large file's memory, and few are ever wanted, so they are found on demand. */
class PlainDeclaration implements Declaration {
  private found: readonly Entry[] | undefined = undefined;

  constructor(
    private readonly text: string,
    readonly kind: Kind,
    readonly name: Word,
    readonly members: readonly Word[],
    readonly draft: Declaration['draft'],
    readonly star: Span | undefined,
    readonly closingNone: Span | undefined,
    readonly parts: RuleParts | undefined,
    readonly end: number,
  ) {}

  get entries(): readonly Entry[] {
    if (this.found) return this.found;
    const entries: Entry[] = [];
    new PlainReader(this.text, new Spellings(), entries).declaration();
    return (this.found = entries);
  }
}

/** Each method gives `undefined` at the first thing that is unusual. */
class PlainReader extends PlainScanner {
  private star: Span | undefined = undefined;
  private closingNone: Span | undefined = undefined;
  private parts: RuleParts | undefined = undefined;

  private readonly entries: Entry[] | undefined;

  constructor(
    text: string,
    spellings: Spellings,
    private readonly wanted: Wanted,
  ) {
    super(text, spellings);
    this.entries = typeof wanted === 'string' ? undefined : wanted;
  }

  declaration(): Declaration | undefined {
    const keyword = this.spelling();
    const start = this.next;
    if (keyword === 'job' && this.takes('*')) {
      const name = { start, end: this.end, name: '*' };
      const list = this.takes(':') ? this.list<string>('common') : undefined;
      return list && this.declared('common', name, { name: '*', ...list });
    }
    const name = this.declaredName();
    if (!name) return undefined;
    if (keyword === 'job') return this.job(name);
    if (keyword === 'couple') return this.couple(name);
    if (keyword === 'matching') return this.matching(name);
    if (keyword === 'group') return this.group(name);
    return keyword === 'single' ? this.single(name) : undefined;
  }

  private declared(
    kind: Kind,
    name: Word,
    draft: Declaration['draft'],
    members: readonly Word[] = NOTHING,
  ): Declaration {
    return new PlainDeclaration(
      this.text,
      kind,
      name,
      members,
      draft,
      this.star,
      this.closingNone,
      this.parts,
      this.end,
    );
  }

  private job(name: Name): Declaration | undefined {
    const size = this.size('job');
    const list = size && this.takes(':') ? this.list<string>('job') : undefined;
    return list && this.declared('job', name, { name: name.name, positions: 1, ...size, ...list });
  }

  private group(name: Name): Declaration | undefined {
    const jobs = this.names('jobs', this.next);
    const size = jobs && this.size('group');
    if (!size) return undefined;
    if (!this.takes(':')) return this.declared('group', name, { name: name.name, jobs, ...size });
    const list = this.list<string>('group');
    return list && this.declared('group', name, { name: name.name, jobs, ...size, list });
  }

  private size(of: 'job' | 'group'): SizeDraft | undefined {
    if (this.isDone || this.text[this.next] === ':') return {};
    if (this.spelling() !== 'positions') return undefined;
    const start = this.next;
    const first = this.spelling();
    const mayClose = first === '0' && this.text[this.next] === 'o';
    if (mayClose && this.spelling() !== 'or') return undefined;
    const size = parseSize(mayClose ? this.spelling() : first, of, mayClose);
    this.addPart('size', start, NOTHING);
    return 'fault' in size ? undefined : size;
  }

  /** Names in brackets, as the part that began at `start`. */
  private names(part: 'jobs' | 'except', start: number): string[] | undefined {
    if (!this.takes('(')) return undefined;
    const words: Name[] = [];
    while (!this.takes(')')) {
      const word = (words.length === 0 || this.takes(',')) && this.declaredName();
      if (!word) return undefined;
      words.push(word);
    }
    this.addPart(part, start, words);
    return words.map(({ name }) => name);
  }

  private addPart(part: keyof RuleParts, start: number, words: readonly Word[]): void {
    this.parts = { ...this.parts, [part]: { start, end: this.end, words } };
  }

  private single(name: Name): Declaration | undefined {
    const start = this.next;
    const fixed = this.takes('=') && this.word();
    if (fixed === undefined || (fixed && fixed.name === null)) return undefined;
    if (fixed) this.addPart('fixed', start, [fixed]);
    const list = this.takes(':') ? this.list<string>('single') : undefined;
    if (!list) return undefined;
    return this.declared('single', name, { name: name.name, ...(fixed && { fixed: fixed.name as string }), ...list });
  }

  private couple(name: Name): Declaration | undefined {
    const first = this.takes('(') && this.declaredName();
    const firstList = first && this.ownList(0);
    const second = first && firstList !== undefined && this.takes(',') && this.declaredName();
    const secondList = second && this.ownList(1);
    if (!second || secondList === undefined || !firstList !== !secondList || !this.takes(')')) return undefined;
    const own = firstList && secondList && { own: [firstList, secondList] as const };
    const start = this.next;
    const fixed = this.takes('=') && this.pair();
    if (fixed) this.addPart('fixed', start, fixed.halves);
    const list = fixed !== undefined && this.takes(':') && this.list<JobPair>('couple');
    if (!list) return undefined;
    const members = [first.name, second.name] as const;
    const draft = { name: name.name, members, ...own, ...(fixed && { fixed: jobsOf(fixed) }), ...list };
    return this.declared('couple', name, draft, [first, second]);
  }

  /** `null` for a partner without one. */
  private ownList(half: number): ListDraft<string> | null | undefined {
    const start = this.end;
    if (!this.takes(':')) return null;
    const words: Name[] = [];
    const tiers: number[] = [];
    for (let isTied = false, hasMore = !',)'.includes(this.text[this.next]); hasMore;) {
      const word = this.word();
      if (!word || word.name === null) return undefined;
      words.push(word as Name);
      tiers.push((tiers.at(-1) ?? 0) + (isTied ? 0 : 1));
      isTied = this.takes('~');
      hasMore = isTied || this.takes('>');
    }
    this.addPart(OWN_LISTS[half], start, words);
    return { ranks: words.map(({ name }) => name), ...((tiers.at(-1) ?? 0) < tiers.length && { tiers }) };
  }

  private matching(name: Name): Declaration | undefined {
    if (!this.takes('{')) return undefined;
    const entries: EntryDraft[] = [];
    while (!this.takes('}')) {
      const who = this.declaredName();
      if (!who || !this.takes('=')) return undefined;
      const value = this.text[this.next] === '(' ? this.pair() : this.word();
      if (!value) return undefined;
      entries.push({ who: who.name, jobs: 'halves' in value ? jobsOf(value) : [value.name] });
      this.entries?.push({ start: who.start, end: value.end, who, value });
    }
    return this.declared('matching', name, { name: name.name, entries });
  }

  private list<Ranked extends string | JobPair>(kind: Kind): ListDraft<Ranked> | undefined {
    const ranks: (string | JobPair | number)[] = [];
    const isNumbered = this.wanted === 'numbers' && (kind === 'job' || kind === 'single');
    let tiers: number[] | undefined;
    let except: string[] | undefined;
    let words: (Word & PlacedWord)[] | undefined;
    let isTied = false;
    let hasMore = !this.isDone;
    while (hasMore) {
      const start = this.next;
      if (this.takes('*')) {
        if (isTied || this.star || kind === 'couple' || kind === 'common') return undefined;
        this.star = { start, end: this.end };
        const next = this.next;
        if (this.text[next] === 'e') {
          except = this.spelling() === 'except' ? this.names('except', next) : undefined;
          if (!except) return undefined;
        }
        hasMore = this.takes('>');
        continue;
      }
      if (kind === 'couple' && this.text[start] !== '(') {
        const word = this.spelling();
        // Ties among the pairs of a list with words are left to Langium.
        if (!isCoupleWord(word) || isTied || tiers) return undefined;
        (words ??= []).push({ start, end: this.end, name: word, word, after: ranks.length });
        hasMore = this.takes('>');
        continue;
      }
      if (isTied && words) return undefined;
      const rank = kind === 'couple' ? this.rankedPair() : isNumbered ? this.nameNumber() : this.rankedName();
      if (rank === null && !isTied) break;
      if (rank === null || rank === undefined || this.star) return undefined;
      if (isTied) tiers ??= ranks.map((_, entry) => entry + 1);
      tiers?.push(tiers[tiers.length - 1] + (isTied ? 0 : 1));
      ranks.push(rank);
      isTied = this.takes('~');
      hasMore = isTied || this.takes('>');
    }
    if (words)
      this.parts = { ...this.parts, words: wordsPart(words.map(({ start, end, name }) => ({ start, end, name }))) };
    // A copy has no spare room at its end.
    const written = isNumbered
      ? { ranks: NOTHING, numbered: { names: this.spellings.names, numbers: ranks.slice() as number[] } }
      : {
          ranks: ranks.slice() as Ranked[],
          ...(words && { words: words.map(({ word, after }) => ({ word, after })) }),
        };
    return { ...written, ...(tiers && { tiers }), ...(this.star && { open: true }), ...(except?.length && { except }) };
  }

  /** `null` for the `none` that closes a list. */
  private rankedName(): string | null | undefined {
    const start = this.next;
    const name = this.name();
    if (name === null) this.closingNone = { start, end: this.end, name } as Word;
    else if (name !== undefined) this.entries?.push({ start, end: this.end, name });
    return name;
  }

  private rankedPair(): JobPair | null | undefined {
    const pair = this.pair();
    if (!pair) return undefined;
    const jobs = jobsOf(pair);
    if (jobs[0] === null && jobs[1] === null) {
      this.closingNone = pair;
      return null;
    }
    this.entries?.push(pair);
    return jobs;
  }

  private pair(): Pair | undefined {
    const start = this.next;
    const first = this.takes('(') && this.word();
    const second = first && this.takes(',') && this.word();
    return second && this.takes(')') ? { start, end: this.end, halves: [first, second] } : undefined;
  }

  private word(): Word | undefined {
    const start = this.next;
    const name = this.name();
    return name === undefined ? undefined : { start, end: this.end, name };
  }

  private declaredName(): Name | undefined {
    const word = this.word();
    return word && word.name !== null && !checkName(word.name) ? (word as Name) : undefined;
  }
}

function jobsOf({ halves }: Pair): JobPair {
  return [halves[0].name, halves[1].name];
}
