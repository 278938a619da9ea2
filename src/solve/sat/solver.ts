// The SAT solver, within a budget of time and size.
import type { Cadical, CadicalModule } from 'cadical-wasm';

/** A variable's number, or its negative for "not". Variable 1 is always true. */
export type Literal = number;
export const TRUE: Literal = 1;
export const FALSE: Literal = -1;

/** Thrown when a search runs past its deadline or outgrows its size limit. */
export class OutOfBudget extends Error {}

export interface Budget {
  /** As `Date.now()` counts. */
  readonly deadline: number;
  readonly mostVariables?: number;
  /** For each question to the solver. Unlike time, it is the same on every machine. */
  readonly mostConflicts?: number;
}

/** A conflict costs more as more options are open, so it is conflicts times options that is limited. */
const CONFLICT_EFFORT = 15_000_000;

export function affordableConflicts(options: number, most: number): number {
  return Math.min(most, Math.ceil(CONFLICT_EFFORT / options));
}

export function checkDeadline({ deadline }: Budget): void {
  if (Date.now() >= deadline) throw new OutOfBudget();
}

let loadModule: (() => Promise<CadicalModule>) | undefined;

/** For a host where the solver cannot look for its WebAssembly beside the bundle. */
export function loadSolverWith(load: () => Promise<CadicalModule>): void {
  loadModule = load;
}

/** Runs `search` on a new solver, which is loaded on first use and freed afterwards. */
export async function withSolver<T>(budget: Budget, search: (solver: Solver) => T): Promise<T> {
  const { Cadical, loadCadical } = await import('cadical-wasm');
  const cadical = new Cadical(await (loadModule ?? loadCadical)(), { quiet: true });
  try {
    return search(new Solver(cadical, budget));
  } finally {
    cadical.dispose();
  }
}

/** CaDiCaL, with constants folded away so that the decided part of a market costs nothing. */
export class Solver {
  private variables = TRUE;

  constructor(
    private readonly cadical: Cadical,
    private readonly budget: Budget,
  ) {
    cadical.addClause([TRUE]);
    if (budget.deadline < Infinity) cadical.setTerminate(() => Date.now() >= budget.deadline);
  }

  variable(): Literal {
    if (this.variables >= (this.budget.mostVariables ?? Infinity)) throw new OutOfBudget();
    if (this.variables % 4096 === 0) checkDeadline(this.budget);
    return ++this.variables;
  }

  /** At least one of the literals holds. */
  require(literals: readonly Literal[]): void {
    if (!literals.includes(TRUE)) this.cadical.addClause(literals.filter((literal) => literal !== FALSE));
  }

  /** A literal that holds exactly when one of these does. */
  any(literals: readonly Literal[]): Literal {
    if (literals.includes(TRUE)) return TRUE;
    const open = literals.filter((literal) => literal !== FALSE);
    if (open.length <= 1) return open[0] ?? FALSE;
    const result = this.variable();
    for (const literal of open) this.require([-literal, result]);
    this.require([-result, ...open]);
    return result;
  }

  both(one: Literal, other: Literal): Literal {
    return -this.any([-one, -other]);
  }

  /** Whether the clauses can hold together with the assumptions. Never answers when it had to stop early. */
  solve(assumptions: readonly Literal[] = []): boolean {
    const answer = this.solveWithin(this.budget.mostConflicts, assumptions);
    if (answer === undefined) throw new OutOfBudget();
    return answer;
  }

  /** The same, or nothing if that takes more conflicts. What was learned stays for the next question. */
  solveWithin(conflicts: number | undefined, assumptions: readonly Literal[] = []): boolean | undefined {
    checkDeadline(this.budget);
    this.cadical.ensureVars(this.variables);
    const status = this.cadical.solve({ assumptions, conflicts });
    return status === 'unknown' ? undefined : status === 'satisfiable';
  }

  /** Has the solver try these literals first, and returns a function that ends that. */
  suggest(literals: readonly Literal[]): () => void {
    const open = literals.filter((literal) => Math.abs(literal) !== TRUE);
    this.cadical.ensureVars(this.variables);
    for (const literal of open) this.cadical.phase(literal);
    return () => open.forEach((literal) => this.cadical.unphase(literal));
  }

  /** After a yes. */
  holds(literal: Literal): boolean {
    return this.cadical.value(Math.abs(literal)) === literal > 0;
  }

  /** After a no: assumptions that cannot all hold. */
  conflict(): Literal[] {
    return this.cadical.failedAssumptions();
  }

  /** Whether the solver already knows that the literal holds in every solution. */
  isForced(literal: Literal): boolean {
    return this.cadical.fixed(literal) === true;
  }
}
