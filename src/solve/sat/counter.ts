// Clauses that count how many of some literals hold.
import { FALSE, type Literal, type Solver, TRUE } from './solver';

/** Counts true literals in every prefix of a list (a sequential counter), built only as high as it is asked. */
export class Counter {
  /** `columns[k][n]`: at least `k` of the first `n` inputs hold. */
  private readonly columns: Literal[][];

  constructor(
    private readonly solver: Solver,
    readonly inputs: readonly Literal[],
  ) {
    this.columns = [new Array<Literal>(inputs.length + 1).fill(TRUE)];
  }

  atLeast(count: number, prefix = this.inputs.length): Literal {
    if (count <= 0) return TRUE;
    if (count > prefix) return FALSE;
    while (this.columns.length <= count) this.addColumn();
    return this.columns[count][prefix];
  }

  private addColumn(): void {
    const { solver, columns } = this;
    const oneFewer = columns[columns.length - 1];
    const column = [FALSE];
    this.inputs.forEach((input, index) => {
      const [already, almost] = [column[index], oneFewer[index]];
      if (almost === FALSE) return void column.push(FALSE);
      const reached = solver.variable();
      solver.require([-already, reached]);
      solver.require([-almost, -input, reached]);
      solver.require([-reached, already, input]);
      solver.require([-reached, almost]);
      column.push(reached);
    });
    columns.push(column);
  }
}
