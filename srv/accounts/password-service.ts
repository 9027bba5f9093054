import type { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { ValidationError } from '../shared/errors';
import { newSecret } from '../shared/secrets';
import type { Holder } from './rules/account';

/** OWASP's figures for Argon2id, which is the library's default. A hash names its own, so they can be raised. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const [SHORTEST, LONGEST] = [15, 256];
/** Of zxcvbn's 0 to 4: more than a hundred million guesses. */
const LOWEST_SCORE = 3;

/** Keyboards compose the same letter in different ways. */
const normal = (password: string): string => password.normalize('NFKC');

/** Judges and hashes passwords. Call it outside a transaction: on SQLite that would hold up everybody. */
export class PasswordService {
  private line: Promise<unknown> = Promise.resolve();
  private decoy?: string;
  private estimator?: ZxcvbnFactory;

  /** Refuses a password that is too easy. */
  async hashNew(password: string, { ID, name }: Pick<Holder, 'ID' | 'name'>): Promise<string> {
    const { length } = [...normal(password)];
    if (length < SHORTEST || length > LONGEST)
      throw new ValidationError('PASSWORD_LENGTH', [SHORTEST, LONGEST], 'newPassword');
    const known = ['tagwerk', 'passwort', ID, name, ...`${ID} ${name}`.split(/[^\p{L}\d]+/u)];
    const { score } = (await this.loadEstimator()).check(normal(password), known.filter(Boolean));
    if (score < LOWEST_SCORE) throw new ValidationError('PASSWORD_GUESSABLE', [], 'newPassword');
    return this.inLine(async () => (await import('@node-rs/argon2')).hash(normal(password), COST));
  }

  /** It takes as long without a hash, so that the time does not tell who has an account. */
  matches(password: string, stored: string | undefined): Promise<boolean> {
    return this.inLine(async () => {
      const { hash, verify } = await import('@node-rs/argon2');
      this.decoy ??= await hash(newSecret(), COST);
      return verify(stored ?? this.decoy, normal(password));
    });
  }

  /** Hashes run in Node's few threads, which also read files. One at a time leaves the rest free. */
  private inLine<T>(work: () => Promise<T>): Promise<T> {
    const result = this.line.then(work);
    this.line = result.catch(() => undefined);
    return result;
  }

  private async loadEstimator(): Promise<ZxcvbnFactory> {
    const [core, common] = await Promise.all([import('@zxcvbn-ts/core'), import('@zxcvbn-ts/language-common')]);
    // It works on the main thread, for longer with each letter.
    const bounds = { maxLength: 40, l33tMaxSubstitutions: 8 };
    return (this.estimator ??= new core.ZxcvbnFactory({
      dictionary: common.dictionary,
      graphs: common.adjacencyGraphs,
      ...bounds,
    }));
  }
}
