/** `terms` are the keys of texts, such as the names of codes, of which any one would do. */
export type MessageArgument = string | number | { terms: string[] };

/** Where in the input a message belongs. */
export interface Target {
  field: string;
  booking?: { index: number; ID?: string };
  contractId?: string;
}

/** A text from `_i18n/messages.properties`, not yet in anybody's language. */
export interface Message {
  key: string;
  args: MessageArgument[];
  target?: Target;
}

const targetOf = (target?: Target | string): Target | undefined =>
  typeof target === 'string' ? { field: target } : target;

export const message = (key: string, args: MessageArgument[] = [], target?: Target | string): Message => ({
  key,
  args,
  target: targetOf(target),
});

export abstract class DomainError extends Error implements Message {
  abstract readonly kind:
    'validation' | 'unknownCaller' | 'forbidden' | 'notFound' | 'conflict' | 'tooLarge' | 'tooMany';
  readonly target?: Target;

  constructor(
    readonly key: string,
    readonly args: MessageArgument[] = [],
    target?: Target | string,
  ) {
    super(key);
    this.target = targetOf(target);
  }
}

export class ValidationError extends DomainError {
  readonly kind = 'validation';
}

export class SignInError extends DomainError {
  readonly kind = 'unknownCaller';
}

export class TooManyError extends DomainError {
  readonly kind = 'tooMany';
}

export class ForbiddenError extends DomainError {
  readonly kind = 'forbidden';
}

export class NotFoundError extends DomainError {
  readonly kind = 'notFound';
}

export class ConflictError extends DomainError {
  readonly kind = 'conflict';
}

export class TooLargeError extends DomainError {
  readonly kind = 'tooLarge';
}

export function requireReason(reason: string | null | undefined): string {
  if (!reason?.trim()) throw new ValidationError('REASON_REQUIRED', [], 'reason');
  return reason.trim();
}

/** A result with what the user should hear about it. */
export interface Outcome<T> {
  result: T;
  warnings: Message[];
}

const SHOWN_LENGTH = 120;

/** As much of a value as a message quotes. */
export const shortened = (text: string): string =>
  text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH).replace(/\p{Cs}$/u, '')}…` : text;
