// The diagnostic codes, and the collector of findings about an input.
import { figure, MOST_SHOWN } from '../words/english';
import type { Spot } from './draft';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

/** Every diagnostic code, with its level. Codes are public: add, but never rename. */
export const SEVERITIES = {
  'syntax-error': 'error',
  'unreadable-file': 'error',
  'unwritable-file': 'error',
  'misplaced-none': 'error',
  'invalid-name': 'error',
  'invalid-positions': 'error',
  'invalid-rule': 'error',
  'invalid-couple': 'error',
  'invalid-table': 'error',
  'doubtful-reading': 'error',
  'invalid-partner': 'error',
  'over-limit': 'error',
  'unknown-name': 'error',
  'wrong-kind': 'error',
  'duplicate-name': 'error',
  'duplicate-rank': 'error',
  'duplicate-assignment': 'error',
  'overfull-job': 'error',
  tie: 'warning',
  'repeated-choice': 'warning',
  'unacceptable-pair': 'warning',
  'no-pairs': 'warning',
  'unmet-minimum': 'warning',
  'too-many-fixed': 'warning',
  'irrational-match': 'warning',
  'broken-rule': 'warning',
  'rule-clash': 'warning',
  'blocking-coalition': 'warning',
  'no-stable-matching': 'warning',
  'changed-market': 'warning',
  'changed-rules': 'warning',
  'changed-result': 'warning',
  'unreturned-rank': 'hint',
  'bare-cap': 'hint',
  'no-fallback': 'hint',
  'more-diagnostics': 'information',
  'too-large': 'information',
  'internal-error': 'error',
} as const satisfies Record<string, Severity>;

export type Code = keyof typeof SEVERITIES;

/** Something to tell the user about a place, whatever a place is to the format. */
export interface Finding<Where = Spot> {
  readonly code: Code;
  readonly message: string;
  readonly at: Where;
  readonly related?: readonly { readonly at: Where; readonly message: string }[];
}

/** Collects findings, and past a thousand of a kind only counts them. */
export class Findings<Where = Spot> {
  private readonly kept: Finding<Where>[] = [];
  private readonly counts = new Map<Code, number>();
  private readonly firstOmitted = new Map<Code, Where>();

  constructor(private readonly most = MOST_SHOWN) {}

  /** `describe` runs only for the findings that are kept. */
  add(code: Code, at: Where, describe: string | (() => string | Pick<Finding<Where>, 'message' | 'related'>)): void {
    const seen = this.counts.get(code) ?? 0;
    this.counts.set(code, seen + 1);
    if (seen === this.most) this.firstOmitted.set(code, at);
    if (seen >= this.most) return;
    const description = typeof describe === 'string' ? describe : describe();
    this.kept.push({ code, at, ...(typeof description === 'string' ? { message: description } : description) });
  }

  countOf(code: Code): number {
    return this.counts.get(code) ?? 0;
  }

  get errorCount(): number {
    return [...this.counts].reduce((sum, [code, seen]) => sum + (SEVERITIES[code] === 'error' ? seen : 0), 0);
  }

  list(): Finding<Where>[] {
    const notices = [...this.firstOmitted].map(([code, at]): Finding<Where> => {
      const more = figure((this.counts.get(code) ?? 0) - this.most);
      return { code: 'more-diagnostics', at, message: `${more} more of the kind ${code} are not shown, from here on` };
    });
    return [...this.kept, ...notices];
  }
}

export function relocate<From, To>(finding: Finding<From>, locate: (at: From) => To): Finding<To> {
  return {
    code: finding.code,
    message: finding.message,
    at: locate(finding.at),
    related: finding.related?.map(({ at, message }) => ({ at: locate(at), message })),
  };
}
