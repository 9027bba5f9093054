import type { Writable } from 'node:stream';

/** An export whose input and rights have been checked. */
export interface ExportFile {
  name: string;
  /** Of a text that is not UTF-8. */
  charset?: string;
  /** Ends `out` when the file is complete. */
  writeTo(out: Writable): Promise<void>;
}

/** A user's text as a part of a file's name. */
export const fileNamePart = (text: string): string =>
  [...text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '')].slice(0, 60).join('');
