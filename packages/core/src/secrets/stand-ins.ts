import { hiddenTextsIn, quotationTestOf } from '@decant/format/internal';
import { isPlainObject, type Fault, type Key } from '@decant/result/internal';
import { ALL, type Secrecy } from './secrecy.js';

/** The secrets in a value: the places where they are declared, and the values that `secret` got. */
export interface Secrets {
  readonly secrecy: Secrecy | undefined;
  readonly values: ReadonlySet<unknown>;
  /** True if a text quotes one of the `values`, as a header that was built from a password does. */
  readonly areQuotedIn: (text: string) => boolean;
}

/** The secrets in a whole input. The `values` are read once, when the first text is tested. */
export function secretsOf(secrecy: Secrecy | undefined, values: ReadonlySet<unknown>): Secrets {
  let test: Secrets['areQuotedIn'] | undefined;
  const areQuotedIn = (text: string): boolean =>
    values.size > 0 && (test ??= quotationTestOf(hiddenTextsIn(values, true)))(text);
  return { secrecy, values, areQuotedIn };
}

/** The secrets in the value at a key. */
export function secretsAt(secrets: Secrets, key: Key): Secrets {
  return { ...secrets, secrecy: secrets.secrecy?.at(key) };
}

/** A fault and each fault below it, with the secrets in its input. */
export function placesIn(root: Fault, secrets: Secrets): Map<Fault, Secrets> {
  const places = new Map([[root, secrets]]);
  for (const [fault, place] of places) {
    for (const mark of fault.marks)
      if (mark.fault) places.set(mark.fault, secretsAt(place, mark.key));
  }
  return places;
}

/** True if a value that is not a container must be hidden. */
function isSecret(value: unknown, { secrecy, values, areQuotedIn }: Secrets): boolean {
  if (secrecy?.isSecret || values.has(value)) return true;
  // Text in the place of a container that holds a secret may be the JSON of that container.
  return typeof value === 'string' && (!!secrecy || areQuotedIn(value));
}

/** An object that every formatter prints as `hidden string`, `hidden number` and so on. */
function standIn(value: unknown): object {
  return Object.create({ [Symbol.toStringTag]: `hidden ${typeof value}` }) as object;
}

/** A view of a value, with stand-ins for its secrets. It is a proxy, as the value may be large or circular. */
export function concealedValue(value: unknown, secrets: Secrets): unknown {
  if (value == null || (!secrets.secrecy && secrets.values.size === 0)) return value;
  try {
    const isArray = Array.isArray(value);
    if (!isArray && !isPlainObject(value)) return isSecret(value, secrets) ? standIn(value) : value;
    if (secrets.values.has(value)) secrets = { ...secrets, secrecy: ALL };
    const keyOf = (name: string): Key => (isArray ? Number(name) : name);
    const contents = value as Record<string | symbol, unknown>;
    // A proxy must agree with a frozen target, so the target is an empty container.
    return new Proxy(isArray ? [] : {}, {
      has: (_, name) => name in contents,
      ownKeys: () => Reflect.ownKeys(contents),
      getOwnPropertyDescriptor: (target, name) => {
        if (!Object.hasOwn(contents, name)) return undefined;
        return (
          Reflect.getOwnPropertyDescriptor(target, name) ?? { enumerable: true, configurable: true }
        );
      },
      get: (target, name) => {
        if (isArray && name === 'length') return contents.length;
        if (typeof name === 'symbol' || !Object.hasOwn(contents, name))
          return Reflect.get(target, name) as unknown;
        return concealedValue(contents[name], secretsAt(secrets, keyOf(name)));
      },
    });
  } catch {
    // A proxy of the input threw.
    return standIn(value);
  }
}
