// Which cells, rows and columns of a table have a doubt or a remark.
import type { ImportPreview, Remark } from './import-preview';
import { placeId } from './places';

export interface Mark {
  readonly kind: Remark['severity'] | 'doubt';
  readonly message: string;
}

/** By `placeId`, the gravest first. */
export function marksOf({ remarks, decisions }: ImportPreview, table: number): Map<string, Mark[]> {
  const marks = new Map<string, Mark[]>();
  const add = (row: number | undefined, column: number | undefined, mark: Mark): void => {
    const id = placeId({ table, row, column });
    marks.set(id, [...(marks.get(id) ?? []), mark]);
  };
  const addRemarks = (kind: Remark['severity']): void => {
    for (const { severity, message, row, column, table: at } of remarks)
      if (at === table && severity === kind) add(row, column, { kind, message });
  };
  addRemarks('error');
  for (const { status, question, at } of decisions) {
    if (status !== 'doubtful' || at.table !== table) continue;
    for (const row of at.rows ?? [undefined])
      for (const column of at.columns ?? [undefined]) add(row, column, { kind: 'doubt', message: question });
  }
  addRemarks('warning');
  addRemarks('note');
  return marks;
}
