import { isPlainObject, type Key } from '@decant/result/internal';
import { ALL, type Secrecy } from './secrecy.js';

/** The secrets in a value: the places where they are declared, and the values that `secret` got. */
export interface Secrets {
  readonly secrecy: Secrecy | undefined;
  readonly values: ReadonlySet<unknown>;
}

/** The secrets in the value at a key. */
export function secretsAt({ secrecy, values }: Secrets, key: Key): Secrets {
  return { secrecy: secrecy?.at(key), values };
}

/** True if a value that is not a container must be hidden. */
function isSecret(value: unknown, { secrecy, values }: Secrets): boolean {
  // Text in the place of a container that holds a secret may be the JSON of that container.
  return !!secrecy?.isSecret || values.has(value) || (!!secrecy && typeof value === 'string');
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
