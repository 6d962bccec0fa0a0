// Answers questions with Isoform. It uses no API of Node's, so that it runs on every runtime.
import { type Answers, double, isRecord, type Question, type Value } from './question.ts';

type Members = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;
type Constructor = new (...args: unknown[]) => Members;

/** Gives the module of an entry point such as `number-pattern/java`. */
export type LoadEntry = (from: string) => Promise<Members>;

const call = (owner: unknown, name: string, args: unknown[]): unknown =>
  ((owner as Members)[name] as Callable).apply(owner, args);

/** An `onError` of MessageFormat 2. A fallback shows an ordinary failure, but would hide a built-in function's crash. */
function throwCrash({ cause }: Error): void {
  if (cause !== undefined) throw cause;
}

async function decode(value: Value | undefined, load: LoadEntry): Promise<unknown> {
  if (Array.isArray(value)) return Promise.all(value.map((item) => decode(item, load)));
  if (!isRecord(value)) return value;
  if ('$number' in value) return Number(value.$number);
  if ('$bigint' in value) return BigInt(value.$bigint as string);
  if ('$date' in value) return new Date(value.$date as number);
  if ('$listener' in value) return throwCrash;
  if ('$decimal' in value) return call((await load('decimal-core')).Decimal, 'from', [value.$decimal]);
  if ('$locale' in value) return call(await load('locale-data'), 'loadLocale', [value.$locale, { jdk: value.jdk }]);
  const entries = Object.entries(value).map(async ([key, item]) => [key, await decode(item, load)]);
  return Object.fromEntries(await Promise.all(entries));
}

function encode(value: unknown): Value {
  if (typeof value === 'number') return double(value);
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (typeof value !== 'object' || value === null) return (value ?? null) as Value;
  if (Array.isArray(value)) return value.map(encode);
  if (value instanceof Date) return { $date: value.getTime() };
  if ('unscaled' in value) return { $decimal: String(value) };
  if (value instanceof RegExp) return String(value);
  const encoded: Record<string, Value> = Object.create(null);
  for (const [key, item] of Object.entries(value)) encoded[key] = encode(item);
  return encoded;
}

function encodeError(error: unknown): Value {
  const { code = null, name, message } = error as Error & { code?: string };
  return { $throws: true, code, message: `${name}: ${message}` };
}

export function construct(module: unknown, [path, ...args]: [string, ...unknown[]]): unknown {
  const [name = '', factory] = path.split('.');
  const owner = (module as Members)[name];
  return factory ? call(owner, factory, args) : new (owner as Constructor)(...args);
}

export function invoke(target: unknown, member: string, args: unknown[] | null): unknown {
  const path = member.split('.');
  const name = path.pop() as string;
  const owner = path.reduce((object, key) => (object as Members)[key], target);
  return args === null ? (owner as Members)[name] : call(owner, name, args);
}

export async function answer({ from, make, calls }: Question, load: LoadEntry): Promise<Answers> {
  const module = await load(from);
  let target: unknown;
  try {
    target = make ? construct(module, (await decode(make, load)) as [string]) : module;
  } catch (error) {
    return calls.map(() => encodeError(error));
  }
  const answers: Value[] = [];
  for (const [member, args] of calls) {
    try {
      answers.push(encode(invoke(target, member, (await decode(args, load)) as unknown[] | null)));
    } catch (error) {
      answers.push(encodeError(error));
    }
  }
  return answers;
}
