import { ApiError, faultsOf, type Fault } from '../../api/http';
import type { Row } from './api';
import type { Input } from './inputs';

export interface FieldSpec {
  /** The element, which is also the target of the service's refusals. */
  name: string;
  label: string;
  hint?: string;
  input: Input;
}

/** The texts of the fields that have been changed. Only those are sent, so that nobody undoes another's change. */
export type Edits = Record<string, string>;

export const withEdit = (row: Row, edits: Edits, { name, input }: FieldSpec, text: string): Edits => {
  const others = Object.fromEntries(Object.entries(edits).filter(([other]) => other !== name));
  return text === input.show(row, name) ? others : { ...others, [name]: text };
};

/** Throws like a refusal of the service if a field cannot be read, so that both are shown alike. */
export function changesOf(fields: FieldSpec[], edits: Edits): Row {
  const changes: Row = {};
  const details: Fault[] = [];
  for (const { name, input } of fields) {
    const text = edits[name];
    const read = text === undefined ? {} : input.read(text, name);
    if (read) Object.assign(changes, read);
    else details.push({ target: name, message: input.advice ?? '' });
  }
  if (details[0]) throw new ApiError(400, { ...details[0], details });
  return changes;
}

export function refusalAt(error: Error | null, { name, input }: FieldSpec): string | undefined {
  const fault = faultsOf(error).find(({ target }) => target === name);
  return fault && (input.reword?.(fault) ?? fault.message);
}
