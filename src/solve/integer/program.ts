// An integer program, and HiGHS to solve it within a budget.
import type { Highs } from 'highs';
import { charge, isOutOfMemory, OutOfBudget, spend, type Budget } from '../budget';

/** A column's number and its coefficient. */
export type Term = readonly [column: number, coefficient: number];

export const termsOf = (columns: readonly number[], coefficient = 1): Term[] =>
  columns.map((column) => [column, coefficient]);

/** Its columns are whole numbers from 0, and its costs are whole too. */
export class Program {
  readonly uppers: number[] = [];
  readonly rowLowers: number[] = [];
  readonly rowUppers: number[] = [];
  readonly starts = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];

  column(upper = 1): number {
    return this.uppers.push(upper) - 1;
  }

  /** A column may come in several terms. */
  require(lower: number, terms: readonly Term[], upper = Infinity): void {
    const merged = new Map<number, number>();
    for (const [column, coefficient] of terms) merged.set(column, (merged.get(column) ?? 0) + coefficient);
    for (const [column, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.columns.push(column);
      this.coefficients.push(coefficient);
    }
    this.starts.push(this.columns.length);
    this.rowLowers.push(lower);
    this.rowUppers.push(upper);
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.require(-Infinity, terms, upper);
  }
}

type Load = () => Promise<Highs>;

let load: Load = async () => (await import('highs')).default();
let loaded: Promise<Highs> | undefined;

/** For a host where HiGHS cannot look for its WebAssembly beside the bundle. */
export function loadHighsWith(given: Load): void {
  load = given;
}

export interface Minimizing {
  readonly costs: readonly Term[];
  /** The values of some columns in a solution, which HiGHS completes. */
  readonly start?: readonly Term[];
  /** A known solution's cost. A claim that none is so cheap is false. */
  readonly known?: number;
  readonly onSolution: (values: ArrayLike<number>) => void;
  /** Told while it runs. What it says has not been contradicted so far. */
  readonly onBound?: (leastCost: number) => void;
}

/** Far above HiGHS's own tolerances, and far below a whole cost. */
const SLACK = 0.01;
/** As measured, a simplex iteration's effort with all that HiGHS does around it. */
const iterationEffort = ({ columns }: Program): number => 200 + 1.5 * Math.sqrt(columns.length);
const setUpEffort = ({ columns }: Program): number => 5000 + 15 * columns.length;

/** The least cost that it has not ruled out, or -Infinity where it failed or made a false claim. */
export async function minimizeProgram(program: Program, task: Minimizing, budget: Budget): Promise<number> {
  if (program.uppers.length === 0) return (task.onSolution([]), 0);
  spend(budget, setUpEffort(program));
  const bound = run(await (loaded ??= load()), program, task, budget);
  return bound !== undefined && bound <= (task.known ?? Number.MAX_VALUE) ? bound : -Infinity;
}

const OPTIONS = {
  output_flag: false,
  // With presolve, HiGHS 1.15 has called a start optimal that was not, and a solvable program infeasible.
  presolve: 'off',
  mip_rel_gap: 0,
  mip_abs_gap: 1 - 2 * SLACK,
};

function run(highs: Highs, program: Program, task: Minimizing, budget: Budget): number | undefined {
  const { callbackType, modelStatus } = highs.constants;
  const [numCols, numRows] = [program.uppers.length, program.rowLowers.length];
  const colCost = new Float64Array(numCols);
  for (const [column, cost] of task.costs) colCost[column] += cost;
  const rounded = (bound: unknown): number => Math.ceil(Number(bound) - SLACK) + 0;
  let iterations = 0;
  try {
    return highs.withModel(
      {
        ...{ numCols, numRows, colCost, colLower: new Float64Array(numCols), colUpper: program.uppers },
        ...{ rowLower: program.rowLowers, rowUpper: program.rowUppers, integrality: new Int32Array(numCols).fill(1) },
        matrix: {
          format: 'csr',
          numCols,
          numRows,
          starts: program.starts,
          indices: program.columns,
          values: program.coefficients,
        },
      },
      (model) => {
        const seconds = Math.max(0.001, (budget.deadline - Date.now()) / 1000);
        model.options.set({ ...OPTIONS, ...(seconds < Infinity && { time_limit: seconds }) });
        if (task.start?.length)
          model.setSolution({
            indices: task.start.map(([column]) => column),
            values: task.start.map(([, value]) => value),
          });
        const ran = model.run({
          [callbackType.mipImprovingSolution]: ({ data }) =>
            void (data.mip_solution && task.onSolution(data.mip_solution)),
          [callbackType.mipInterrupt](event) {
            const [now, bound] = [Number(event.data.mip_total_lp_iterations ?? 0), rounded(event.data.mip_dual_bound)];
            if (charge(budget, Math.max(0, now - iterations) * iterationEffort(program))) event.interrupt();
            iterations = Math.max(iterations, now);
            if (bound < (task.known ?? -Infinity)) task.onBound?.(bound);
          },
        });
        const endings: number[] = [modelStatus.optimal, modelStatus.interrupted, modelStatus.timeLimit];
        if (!endings.includes(ran.modelStatus)) return undefined;
        if (ran.modelStatus === modelStatus.optimal) task.onSolution(model.getSolution().colValue);
        // Only the bound is a proof. HiGHS has said "optimal" with a gap to it.
        return rounded(model.info.get('mip_dual_bound'));
      },
    );
  } catch (error) {
    if (isOutOfMemory(error)) {
      loaded = undefined;
      throw new OutOfBudget('memory');
    }
    if (error instanceof highs.errors.HighsError) return undefined;
    throw error;
  }
}
