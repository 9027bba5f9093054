import type { Period } from '../lib/dates';
import { exchange } from './http';
import { service } from './service';

export type { Written } from './service';

const ROOT = '/odata/v4/track/';

export const { read, list, write, act, ask } = service(ROOT);

export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
/** A text as a function's parameter, which is a part of the address. */
export const inPath = (text: string): string => encodeURIComponent(quoted(text));
export const range = ({ from, to }: Period): string => `fromDate=${from},toDate=${to}`;
export const entryPath = (id: string): string => `TimeEntries(ID=${id},IsActiveEntity=true)`;

export const putFile = (path: string, file: File): Promise<Response> =>
  exchange((headers) =>
    fetch(ROOT + path, {
      method: 'PUT',
      headers: { ...headers, 'Content-Type': file.type || 'application/octet-stream' },
      body: file,
    }),
  );
