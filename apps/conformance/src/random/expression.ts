import type { Decoder } from '@decant/all';
import fc from 'fast-check';

type Callback = (...args: never[]) => unknown;

/** A decoder's definition as data, so that it can be printed, and built with any library. */
export class Expression {
  /** An export such as `array`, or a method of the first argument, such as `.refine`. */
  readonly name: string;
  /** Absent for a ready-made decoder. */
  readonly args: readonly unknown[] | undefined;

  constructor(name: string, args?: readonly unknown[]) {
    this.name = name;
    this.args = args;
  }

  [fc.toStringMethod](): string {
    const args = this.args?.map((arg) => fc.stringify(arg));
    const subject = this.name.startsWith('.') ? args?.shift() : '';
    return `${subject}${this.name}${args ? `(${args.join(', ')})` : ''}`;
  }
}

/** A call of an export or a method. The name `() =>` stands for a function that returns a decoder. */
export function call(name: string, ...args: unknown[]): Expression {
  return new Expression(name, args);
}

/** Builds a definition with the exports of a library. `onCall` hears of every call of a callback. */
export function build(
  definition: Expression,
  library: object,
  onCall?: (callback: Callback, value: unknown) => void,
): Decoder<unknown> {
  function evaluate(part: unknown): unknown {
    if (typeof part === 'function' && part !== Date) {
      return (...args: never[]) => {
        onCall?.(part as Callback, args[0]);
        return (part as Callback)(...args);
      };
    }
    if (Array.isArray(part)) return part.map(evaluate);
    if (typeof part !== 'object' || part === null) return part;
    if (!(part instanceof Expression)) {
      return Object.getPrototypeOf(part) === Object.prototype
        ? Object.fromEntries(evaluate(Object.entries(part)) as [])
        : part;
    }
    const args = part.args?.map(evaluate);
    if (part.name === '() =>') return () => args?.[0];
    const owner = part.name.startsWith('.') ? args?.shift() : library;
    const member = (owner as Record<string, unknown>)[part.name.replace('.', '')];
    return args ? Reflect.apply(member as Callback, owner, args) : member;
  }
  return evaluate(definition) as Decoder<unknown>;
}

/** Copies a definition, with each decoder in it as `change` leaves it. */
export function rewrite(part: unknown, change: (definition: Expression) => Expression): unknown {
  if (Array.isArray(part)) return part.map((each) => rewrite(each, change));
  if (part instanceof Expression)
    return change(new Expression(part.name, rewrite(part.args, change) as unknown[]));
  if (!(part instanceof Object) || Object.getPrototypeOf(part) !== Object.prototype) return part;
  return Object.fromEntries(rewrite(Object.entries(part), change) as []);
}
