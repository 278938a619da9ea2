// The SAT solver, within a budget of time and size.
import type { Cadical, CadicalModule } from 'cadical-wasm';
import { charge, isOutOfMemory, OutOfBudget, spend, type Budget } from '../budget';

/** A variable's number, or its negative for "not". Variable 1 is always true. */
export type Literal = number;
export const TRUE: Literal = 1;
export const FALSE: Literal = -1;

/** A conflict costs more as more options are open, so it is conflicts times options that is limited. */
const CONFLICT_EFFORT = 15_000_000;

export function affordableConflicts(options: number, most: number): number {
  return Math.min(most, Math.ceil(CONFLICT_EFFORT / options));
}

type Load = () => Promise<CadicalModule>;

let load: Load = async () => (await import('cadical-wasm')).createModule();
let loaded: Promise<CadicalModule> | undefined;

/** For a host where the solver cannot look for its WebAssembly beside the bundle. */
export function loadSolverWith(given: Load): void {
  load = given;
}

/** The solver is loaded on first use. Whoever opens one disposes of it. */
export async function openSolver(budget: Budget): Promise<Solver> {
  spend(budget);
  const { Cadical } = await import('cadical-wasm');
  return new Solver(new Cadical(await (loaded ??= load()), { quiet: true }), budget);
}

/** Effort, as measured: of a variable with its clauses, of a question, and between two of the solver's looks at its budget. */
const VARIABLE_EFFORT = 4;
const questionEffort = (variables: number, assumptions: number): number => 20 + variables / 200 + assumptions;
const lookEffort = (variables: number): number => 12 + Math.sqrt(variables) / 3;

/** CaDiCaL, with constants folded away so that the decided part of a market costs nothing. */
export class Solver {
  private variables = TRUE;
  private hasAborted = false;

  constructor(
    private readonly cadical: Cadical,
    private readonly budget: Budget,
  ) {
    cadical.addClause([TRUE]);
    if (budget.deadline < Infinity || budget.meter)
      cadical.setTerminate(() => charge(budget, lookEffort(this.variables)) !== undefined);
  }

  /** WebAssembly aborts when its memory is full, and is of no use afterwards. */
  guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
      [this.hasAborted, loaded] = [true, undefined];
      throw new OutOfBudget('memory');
    }
  }

  dispose(): void {
    if (!this.hasAborted) this.cadical.dispose();
  }

  variable(): Literal {
    if (this.variables >= (this.budget.mostVariables ?? Infinity)) throw new OutOfBudget('size');
    if (this.variables % 4096 === 0) spend(this.budget, 4096 * VARIABLE_EFFORT);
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
    if (answer === undefined) throw new OutOfBudget(charge(this.budget) ?? 'effort');
    return answer;
  }

  /** The same, or nothing if that takes more conflicts. What was learned stays for the next question. */
  solveWithin(conflicts: number | undefined, assumptions: readonly Literal[] = []): boolean | undefined {
    spend(this.budget, questionEffort(this.variables, assumptions.length));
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
