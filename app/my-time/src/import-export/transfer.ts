import { exchange } from '../api/http';
import { fileNameIn } from './file-name';

export type Query = Record<string, string | number | boolean | undefined>;

/** Empty values are left out. */
export function address(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value);
  return `/api/${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/** `fetch` cannot tell how much of a body has been sent. */
export function upload(url: string, file: Blob, onProgress: (share: number) => void): Promise<Response> {
  return exchange(
    (headers) =>
      new Promise((resolve, reject) => {
        const request = new XMLHttpRequest();
        request.open('POST', url);
        const all = { ...headers, 'Content-Type': 'application/octet-stream' };
        for (const [name, value] of Object.entries(all)) request.setRequestHeader(name, value);
        request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
        request.onerror = reject;
        request.onload = () => {
          const token = request.getResponseHeader('x-csrf-token') ?? '';
          resolve(new Response(request.responseText, { status: request.status, headers: { 'x-csrf-token': token } }));
        };
        request.send(file);
      }),
  );
}

/** A plain link would lose the chosen language, and would save an error as the file. */
export async function download(url: string): Promise<void> {
  const response = await exchange((headers) => fetch(url, { headers }));
  save(await response.blob(), fileNameIn(response.headers.get('content-disposition') ?? ''));
}

export function save(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
