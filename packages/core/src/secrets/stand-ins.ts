import { isPlainObject, type Key } from '@decant/result/internal';
import { ALL, type Secrecy } from './secrecy.js';

/** What is known of the secrets in a value: where they are declared, and which values `secret` got. */
export interface Known {
  readonly secrecy: Secrecy | undefined;
  readonly values: ReadonlySet<unknown>;
}

/** What is known of the value at a key. */
export function knownAt({ secrecy, values }: Known, key: Key): Known {
  return { secrecy: secrecy?.at(key), values };
}

/** Tells whether a value must not be shown. */
export function isSecret(value: unknown, { secrecy, values }: Known): boolean {
  // Text in the place of a container that holds a secret may be its JSON.
  return !!secrecy?.isSecret || values.has(value) || (!!secrecy && typeof value === 'string');
}

/** What every formatter prints by its name alone. */
function standIn(value: unknown): object {
  return Object.create({ [Symbol.toStringTag]: `hidden ${typeof value}` }) as object;
}

/** A value with stand-ins for its secrets. It may be large or circular, so it is copied as it is read. */
export function concealedValue(value: unknown, known: Known): unknown {
  if (value == null || (!known.secrecy && known.values.size === 0)) return value;
  try {
    const isArray = Array.isArray(value);
    if (!isArray && !isPlainObject(value)) return isSecret(value, known) ? standIn(value) : value;
    if (known.values.has(value)) known = { ...known, secrecy: ALL };
    const keyOf = (name: string): Key => (isArray ? Number(name) : name);
    const contents = value as Record<string | symbol, unknown>;
    // The target is empty, so the proxy is free to differ from a frozen value.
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
        return concealedValue(contents[name], knownAt(known, keyOf(name)));
      },
    });
  } catch {
    // A proxy of the input threw.
    return standIn(value);
  }
}
