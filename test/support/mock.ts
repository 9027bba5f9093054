import { inspect } from 'node:util';
import { DomainError, type MessageArgument } from '../../srv/shared/errors';

type Method = (...args: never[]) => unknown;
type MethodName<T> = { [K in keyof T]: T[K] extends Method ? K : never }[keyof T];

/** The public methods of `T`, each a Jest mock with the real parameters and result. */
export type Mock<T> = {
  [K in MethodName<T>]: T[K] extends (...args: infer Args) => infer Result ? jest.Mock<Result, Args> : never;
};

export type Answers<T> = Partial<Pick<T, MethodName<T>>>;

const unarranged: string[] = [];

/** Hands over the unarranged calls so far, which then no longer fail the test. */
export const takeUnarrangedCalls = (): string[] => unarranged.splice(0);

// A command may catch the error, and its test must fail all the same.
afterEach(() => {
  const calls = takeUnarrangedCalls();
  if (calls.length > 0) throw new Error(calls.join('\n'));
});

function methodsOf(object: object | null): string[] {
  if (object === null || object === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);
  return [...own, ...methodsOf(Object.getPrototypeOf(object))];
}

/** Has the methods of `real` and no others. One without an answer throws. */
export function mockOf<T extends object>(name: string, real: T, answers: Answers<T> = {}): Mock<T> {
  const refuse =
    (method: string) =>
    (...args: unknown[]) => {
      const call = `${name}.${method}(${args.map((each) => inspect(each, { depth: 1, breakLength: Infinity })).join(', ')})`;
      const problem = `${call} is not arranged. Mock it in the test, or add a default to test/support/default-answers.ts.`;
      unarranged.push(problem);
      throw new Error(problem);
    };
  const given: Record<string, unknown> = answers;
  const mocked = (method: string) => jest.fn((given[method] as Method) ?? refuse(method)).mockName(`${name}.${method}`);
  return Object.fromEntries(methodsOf(real).map((method) => [method, mocked(method)])) as never;
}

/** These calls and no others. Unlike Jest's own matchers, it has the compiler check the arguments. */
export function expectCalls<Args extends unknown[]>(mock: { mock: { calls: Args[] } }, ...calls: NoInfer<Args>[]) {
  expect(mock.mock.calls).toEqual(calls);
}

/** The kind, key and arguments of the error with which a command refuses. */
export async function refusal(work: Promise<unknown>): Promise<MessageArgument[]> {
  try {
    await work;
  } catch (error) {
    if (error instanceof DomainError) return [error.kind, error.key, ...error.args];
    throw error;
  }
  throw new Error('The command did not refuse.');
}
