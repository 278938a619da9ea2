// Turns one declaration's syntax tree into a draft and the spans of its words.
import type { AstNode } from 'langium';
import type { JobPair } from '../input/draft';
import type { Code, Finding } from '../input/findings';
import { checkName, normalName, parsePositions, unquoted } from '../input/values';
import type * as ast from './generated/ast';
import { parseDeclaration } from './parser';
import { type Declaration, type Kind, type Pair, type ParsedSlice, rankedWords, type Span, type Word } from './syntax';
import { keywordAsName, strayCharacter, unexpectedToken, WHAT_IS_RANKED } from './syntax-errors';

/** Parses one slice and keeps what the rest of the product needs, so that the syntax tree can be dropped. */
export function parseSlice(text: string): ParsedSlice {
  const { value, lexerErrors, parserErrors } = parseDeclaration(text);
  const stray = lexerErrors.at(0);
  const stop = parserErrors.at(0)?.token.startOffset;
  const syntaxError =
    stray && !(stop !== undefined && stop < stray.offset)
      ? strayCharacter(text, stray.offset)
      : stop !== undefined && unexpectedToken(text, stop);
  const lowering = new Lowering();
  const declaration = lowering.declaration(value);
  if (!syntaxError) return { text, declaration, errors: lowering.errors, isWellFormed: true };
  // An unclosed quote is the cause of whatever the parser then trips over, so the first error stands alone.
  const first = lowering.errors.find(({ code, at }) => code === 'syntax-error' && at.start <= syntaxError.at.start);
  return { text, declaration, errors: [first ?? syntaxError], isWellFormed: false };
}

/** The name that a bare or quoted word spells; `undefined` when its quotes or escapes are faulty. */
export function nameOfText(text: string): string | undefined {
  return text[0] === '"' ? unquoted(text) : normalName(text);
}

function spanOf({ $cstNode }: AstNode): Span {
  return { start: $cstNode?.offset ?? 0, end: $cstNode?.end ?? 0 };
}

/** Any part of the tree may be missing after a syntax error, whatever the generated types say. */
class Lowering {
  readonly errors: Finding<Span>[] = [];

  declaration(node: ast.Declaration): Declaration | undefined {
    const name = this.declaredName(node.name);
    if (!name) return undefined;
    const head = { name, members: [], end: spanOf(node).end };
    switch (node.$type) {
      case 'Job': {
        const list = this.list('job', node.ranks);
        const draft = { name: name.name, positions: this.positions(node.positions), ranks: namesOf(list.entries) };
        return { kind: 'job', ...head, ...list, draft };
      }
      case 'Single': {
        const list = this.list('single', node.ranks);
        return { kind: 'single', ...head, ...list, draft: { name: name.name, ranks: namesOf(list.entries) } };
      }
      case 'Couple': {
        const [first, second] = [0, 1].map((half) => this.declaredName(node.members[half]));
        if (!first || !second) return undefined;
        const list = this.list('couple', node.ranks);
        const ranks = (list.entries as Pair[]).map(({ halves }): JobPair => [halves[0].name, halves[1].name]);
        const draft = { name: name.name, members: [first.name, second.name] as const, ranks };
        return { kind: 'couple', ...head, members: [first, second], ...list, draft };
      }
      case 'Matching':
        return { kind: 'matching', ...head, ...this.matching(name.name, node.placements) };
    }
  }

  private matching(name: string, nodes: ast.Placement[]): Pick<Declaration, 'entries' | 'draft'> {
    const placements = nodes.flatMap((node) => {
      const [who, value] = [this.declaredName(node.who), this.entry(node.value)];
      return who && value ? [{ start: who.start, end: value.end, who, value }] : [];
    });
    const entries = placements.map(({ who, value }) => ({
      who: who.name,
      jobs: rankedWords(value).map((word) => word.name),
    }));
    return { entries: placements, draft: { name, entries } };
  }

  private list(kind: Kind, nodes: (ast.Word | ast.Pair)[]): { entries: (Word | Pair)[]; closingNone?: Span } {
    const entries: (Word | Pair)[] = [];
    for (let index = 0; index < nodes.length; index++) {
      const entry = this.entry(nodes[index]);
      if (!entry) continue;
      const isPair = 'halves' in entry;
      if (isPair ? entry.halves.every((half) => half.name === null) : entry.name === null) {
        if (index === nodes.length - 1) return { entries, closingNone: entry };
        const none = isPair ? '(none, none)' : 'none';
        this.report('misplaced-none', entry, `${none} can only end a list; leave out whatever is worse than no match`);
      } else if (isPair !== (kind === 'couple')) {
        this.report('syntax-error', entry, WHAT_IS_RANKED[kind]);
      } else {
        entries.push(entry);
      }
    }
    return { entries };
  }

  private entry(node: ast.Word | ast.Pair | undefined): Word | Pair | undefined {
    if (node?.$type !== 'Pair') return this.word(node);
    const [first, second] = [this.word(node.first), this.word(node.second)];
    const { start, end } = spanOf(node);
    return first && second && { start, end, halves: [first, second] };
  }

  private word(node: ast.Word | undefined): Word | undefined {
    const text: string | undefined = node?.text;
    if (!node || text === undefined) return undefined;
    const start = node.$cstNode?.offset ?? 0;
    const end = start + text.length;
    const name = text === 'none' ? null : nameOfText(text);
    if (name !== undefined) return { start, end, name };
    const isClosed = /^"(?:[^"\\]|\\.)*"$/s.test(text);
    const cause = isClosed
      ? 'a quoted name uses the escapes of JSON: \\" for a quote, \\\\ for a backslash, \\t for a tab'
      : 'this name needs its closing " on the same line';
    return this.report('syntax-error', { start, end }, cause);
  }

  private declaredName(node: ast.Word | undefined): (Word & { name: string }) | undefined {
    const word = this.word(node);
    if (!word) return undefined;
    if (word.name === null) return this.report('syntax-error', word, keywordAsName('none'));
    const fault = checkName(word.name);
    return fault ? this.report('invalid-name', word, fault) : { ...word, name: word.name };
  }

  private positions(node: ast.Word | undefined): number {
    if (node?.text === undefined) return 1;
    const positions = parsePositions(node.text);
    if (typeof positions === 'number') return positions;
    this.report('invalid-positions', spanOf(node), positions.fault);
    return 1;
  }

  private report(code: Code, { start, end }: Span, message: string): undefined {
    this.errors.push({ code, at: { start, end }, message });
    return undefined;
  }
}

function namesOf(entries: readonly (Word | Pair)[]): string[] {
  return entries.map((entry) => (entry as Word).name as string);
}
