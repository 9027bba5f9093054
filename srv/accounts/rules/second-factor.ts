import { Secret, TOTP } from 'otpauth';
import { renderSVG } from 'uqr';

const STEP_MS = 30_000;
const RECOVERY_CODES = 10;

export interface Enrolment {
  /** For typing into an authenticator. */
  secret: string;
  uri: string;
  /** The URI as a QR code, in a data URL. */
  image: string;
}

export function newEnrolment(login: string): Enrolment {
  const totp = new TOTP({ issuer: 'Tagwerk', label: login, secret: new Secret({ size: 20 }) });
  const uri = totp.toString();
  const image = `data:image/svg+xml;base64,${Buffer.from(renderSVG(uri, { border: 4 })).toString('base64')}`;
  return { secret: totp.secret.base32, uri, image };
}

/** Codes are typed with blanks and dashes, and in any case. */
export const plainCode = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();

/** The half minute to which a code belongs, if that is this one or next to it. */
export function stepOf(typed: string, secret: string, now: Date): number | undefined {
  const [token, timestamp] = [plainCode(typed), now.getTime()];
  if (!/^\d{6}$/.test(token)) return undefined;
  const distance = new TOTP({ secret }).validate({ token, timestamp, window: 1 });
  return distance === null ? undefined : Math.floor(timestamp / STEP_MS) + distance;
}

/** Of 120 bits each, so that a fast hash is enough. */
export const newRecoveryCodes = (): string[] =>
  Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: 15 }).base32.toLowerCase().replace(/(.{4})(?!$)/g, '$1-'),
  );
