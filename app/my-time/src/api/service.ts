import { send, type Fault } from './http';

type Options = Record<string, string>;

export interface Written<T> {
  result: T;
  warnings: string[];
}

export interface Service {
  read: <T>(path: string, options?: Options) => Promise<T>;
  /** Every row, over as many pages as the server makes of them. */
  list: <T>(path: string, options?: Options) => Promise<T[]>;
  write: <T>(method: string, path: string, body?: object) => Promise<Written<T | undefined>>;
  act: <T>(action: string, body?: object) => Promise<Written<T | undefined>>;
  /** An action that only reads. */
  ask: <T>(action: string, body?: object) => Promise<T>;
}

function withOptions(path: string, options: Options): string {
  const pairs = Object.entries(options).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path;
}

/** The OData service at `root`. */
export function service(root: string): Service {
  async function read<T>(path: string, options: Options = {}): Promise<T> {
    return (await (await send('GET', root + withOptions(path, options))).json()) as T;
  }

  async function list<T>(path: string, options: Options = {}): Promise<T[]> {
    const rows: T[] = [];
    let next: string | undefined = withOptions(path, options);
    while (next) {
      const page: { value: T[]; '@odata.nextLink'?: string } = await read(next);
      rows.push(...page.value);
      next = page['@odata.nextLink'];
    }
    return rows;
  }

  async function write<T>(method: string, path: string, body?: object): Promise<Written<T | undefined>> {
    const response = await send(method, root + path, body);
    const messages = JSON.parse(response.headers.get('sap-messages') ?? '[]') as Fault[];
    const result = response.status === 204 ? undefined : ((await response.json()) as T);
    return { result, warnings: messages.map(({ message }) => message) };
  }

  const act = <T>(action: string, body: object = {}): Promise<Written<T | undefined>> => write<T>('POST', action, body);
  const ask = async <T>(action: string, body?: object): Promise<T> => (await act<T>(action, body)).result as T;
  return { read, list, write, act, ask };
}
