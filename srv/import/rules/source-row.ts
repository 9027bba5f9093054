import { textOf, type Cell } from '../../formats/table';
import type { DomainError, Message, MessageArgument } from '../../shared/errors';
import type { Field } from './fields';
import type { Column, Layout } from './layout';

/** A row below a header. */
export class SourceRow {
  constructor(
    readonly layout: Layout,
    readonly line: number,
    /** Its place among all the file's rows. */
    readonly position: number,
    private readonly cells: Cell[],
  ) {}

  /** It has no date of its own, and goes on from the row above. */
  get continues(): boolean {
    return false;
  }

  at(column: Column | undefined): Cell {
    return (column && this.cells[column.index]) ?? '';
  }

  /** The cell's text, but the dash that stands for nothing is nothing. */
  valueAt(column: Column | undefined): string {
    const cell = column && this.cells[column.index];
    if (!cell) return '';
    const text = textOf(cell);
    return text.length <= 5 && /^[-–—:/]+$/.test(text) ? '' : text;
  }

  has(field: Field): boolean {
    return this.layout.columns[field] !== undefined;
  }

  cell(field: Field): Cell {
    return this.at(this.layout.columns[field]);
  }

  text(field: Field): string {
    return textOf(this.cell(field));
  }

  value(field: Field): string {
    return this.valueAt(this.layout.columns[field]);
  }

  /** The first of the fields that holds something. */
  firstOf(...fields: Field[]): Field | undefined {
    return fields.find((field) => this.value(field));
  }
}

export class ContinuingRow extends SourceRow {
  override get continues(): boolean {
    return true;
  }
}

/** What is wrong with one cell. It is returned, not thrown: a file can hold 200,000 of them. */
export class Fault implements Message {
  constructor(
    /** A column itself, where the row has several of its field. */
    readonly field: Field | Column,
    readonly key: string,
    readonly args: MessageArgument[] = [],
    readonly kind: DomainError['kind'] = 'validation',
  ) {}

  static of(field: Field, { key, args, kind }: DomainError): Fault {
    return new Fault(field, key, args, kind);
  }
}
