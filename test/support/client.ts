export interface Answer {
  status: number;
  headers: Headers;
  data: any;
  /** The error's code, if it is one. */
  code?: string;
  warnings: { code: string; message: string }[];
}

export const TRACK = '/odata/v4/track/';
export const ADMIN = '/odata/v4/admin/';

export const active = (entity: string, id: string) => `${entity}(ID=${id},IsActiveEntity=true)`;
export const draft = (entity: string, id: string) => `${entity}(ID=${id},IsActiveEntity=false)`;
export const entry = (id: string) => active('TimeEntries', id);

/** One login talking to the server. A path without a leading slash is relative to `base`. */
export class Client {
  constructor(
    private readonly origin: () => string,
    readonly id: string,
    private readonly password = 'pw',
    private readonly base = TRACK,
    private readonly headers: Record<string, string> = {},
  ) {}

  at(base: string) {
    return new Client(this.origin, this.id, this.password, base, this.headers);
  }

  with(headers: Record<string, string>) {
    return new Client(this.origin, this.id, this.password, this.base, { ...this.headers, ...headers });
  }

  get german() {
    return this.with({ 'Accept-Language': 'de' });
  }

  /** The raw response. A Buffer or a string is sent as it is, anything else as JSON. */
  fetch(method: string, path: string, body?: unknown): Promise<Response> {
    const raw = Buffer.isBuffer(body) || typeof body === 'string';
    return fetch(this.origin() + (path.startsWith('/') ? '' : this.base) + path, {
      method,
      headers: {
        Authorization: `Basic ${Buffer.from(`${this.id}:${this.password}`).toString('base64')}`,
        ...(body !== undefined && { 'Content-Type': 'application/json' }),
        ...this.headers,
      },
      body: raw ? (body as any) : JSON.stringify(body),
    });
  }

  async send(method: string, path: string, body?: unknown): Promise<Answer> {
    const response = await this.fetch(method, path, body);
    const text = await response.text();
    const data = text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
    const warnings = JSON.parse(response.headers.get('sap-messages') ?? '[]');
    return { status: response.status, headers: response.headers, data, code: data?.error?.code, warnings };
  }

  get(path: string) {
    return this.send('GET', path);
  }

  post(path: string, body: unknown = {}) {
    return this.send('POST', path, body);
  }

  patch(path: string, body: unknown) {
    return this.send('PATCH', path, body);
  }

  delete(path: string) {
    return this.send('DELETE', path);
  }

  /** The data of a GET that must succeed, a collection as an array. */
  async read(path: string) {
    return unwrap(path, await this.get(path));
  }

  /** The result of a POST that must succeed. */
  async call(path: string, body: unknown = {}) {
    return unwrap(path, await this.post(path, body));
  }

  create(entity: string, data: object) {
    return this.call(entity, { ...data, IsActiveEntity: true });
  }

  tryDay(workDate: string, data: object = {}) {
    return this.post('TimeEntries', { workDate, ...data, IsActiveEntity: true });
  }

  /** Records a day, by default 08:00 to 16:30, which is eight hours. */
  day(workDate: string, data: object = FULL_DAY) {
    return this.create('TimeEntries', { workDate, ...data });
  }

  async dayOn(workDate: string) {
    return (
      await this.read(`TimeEntries?$filter=workDate eq ${workDate} and user_ID eq '${this.id}'&$expand=bookings`)
    )[0];
  }

  month(year: number, month: number) {
    return this.call('getMonthlyBalance', { year, month });
  }

  vacation(year: number) {
    return this.call('getVacationBalance', { year });
  }
}

export const span = (start: string, end: string, more: object = {}) => ({
  startTime: `${start}:00`,
  endTime: `${end}:00`,
  ...more,
});
export const FULL_DAY = span('08:00', '16:30');

function unwrap(path: string, { status, data }: Answer) {
  if (status >= 300) throw new Error(`${path} answered ${status}: ${JSON.stringify(data)}`);
  return data?.value ?? data;
}

/** For `expect(await outcome(…)).toBe('409 DAY_EXISTS')`. */
export async function outcome(request: Promise<Answer>) {
  const { status, code } = await request;
  return code ? `${status} ${code}` : String(status);
}
