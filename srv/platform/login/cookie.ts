import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

/** A cookie that scripts cannot read. */
export class Cookie {
  private readonly name: string;
  private readonly options: CookieOptions;

  constructor(name: string, origin: string) {
    const secure = origin.startsWith('https:');
    // The prefix keeps a neighbouring subdomain from planting it.
    this.name = `${secure ? '__Host-' : ''}${name}`;
    this.options = { httpOnly: true, sameSite: 'lax', secure };
  }

  of(req: Request): string | undefined {
    return parse(req.headers.cookie ?? '')[this.name];
  }

  set(res: Response, value: string, maxAge: number): Response {
    return res.cookie(this.name, value, { ...this.options, maxAge });
  }

  clear(res: Response): Response {
    return res.clearCookie(this.name, this.options);
  }
}
