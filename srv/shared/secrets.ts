import { createHash, randomBytes } from 'node:crypto';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** Enough for a random secret, which cannot be guessed. Not for a password. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
