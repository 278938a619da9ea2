// How much a search may spend: time, counted effort and size.

/** Why a search ended before it had its answer. */
export type Stop = 'time' | 'effort' | 'size' | 'memory';

export class OutOfBudget extends Error {
  constructor(readonly stop: Stop) {
    super(stop);
  }
}

/** Effort is counted work, the same on every machine. This much takes about a second on an ordinary one. */
export const SECOND = 1_000_000;

interface Meter {
  left: number;
  /** Pays for all that this one does. */
  readonly parent?: Meter;
}

export interface Budget {
  /** As `Date.now()` counts. */
  readonly deadline: number;
  readonly meter?: Meter;
  readonly mostVariables?: number;
  /** For each question to the SAT solver. */
  readonly mostConflicts?: number;
}

/** A part of the budget with at most this much effort. */
export function atMost(budget: Budget, effort: number): Budget {
  return effort === Infinity ? budget : { ...budget, meter: { left: effort, parent: budget.meter } };
}

export function effortLeft({ meter }: Budget): number {
  let left = Infinity;
  for (let each = meter; each; each = each.parent) left = Math.min(left, each.left);
  return left;
}

/** That part of the time and of the effort that are left. */
export function shareOf(budget: Budget, share: number): Budget {
  const deadline = Date.now() + share * (budget.deadline - Date.now());
  return atMost({ ...budget, deadline }, share * effortLeft(budget));
}

/** Counts effort, and says what has run out, if anything has. */
export function charge(budget: Budget, effort = 0): Stop | undefined {
  for (let each = budget.meter; each; each = each.parent) each.left -= effort;
  if (budget.deadline < Infinity && Date.now() >= budget.deadline) return 'time';
  return effortLeft(budget) <= 0 ? 'effort' : undefined;
}

export function spend(budget: Budget, effort = 0): void {
  const stop = charge(budget, effort);
  if (stop) throw new OutOfBudget(stop);
}

/** What stopped the attempt, or nothing if it ran to its end. */
export async function stopOf(attempt: () => unknown): Promise<Stop | undefined> {
  try {
    await attempt();
    return undefined;
  } catch (error) {
    if (error instanceof OutOfBudget) return error.stop;
    throw error;
  }
}

/** Whether the attempt ran to its end. */
export async function withinBudget(attempt: () => unknown): Promise<boolean> {
  return (await stopOf(attempt)) === undefined;
}

/** Whether the error is how a JavaScript engine, a thread or WebAssembly says that its memory is full. */
export function isOutOfMemory(error: unknown): boolean {
  return /Aborted\((OOM|undefined)?\)|out of memory|memory limit|enlarge memory|bad_alloc|allocation failed/i.test(
    String(error),
  );
}
