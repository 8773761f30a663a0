import type { Bounded, Format } from './schema.js';
import type { Task } from './workloads.js';

/** An object's field, with its schema already printed. */
export interface PrintedField {
  readonly key: string;
  readonly code: string;
  readonly optional: boolean;
}

/** How a library's users spell each part of a schema. A workload that needs a missing part is skipped. */
export interface Spelling extends Partial<Readonly<Record<Format | Bounded | 'date', string>>> {
  readonly string: string;
  readonly number: string;
  readonly boolean: string;
  readonly literal: (quoted: string) => string;
  readonly enum: (quoted: readonly string[]) => string;
  readonly array: (item: string) => string;
  readonly record: (value: string) => string;
  readonly nullable: (inner: string) => string;
  readonly object: (fields: readonly PrintedField[], exact: boolean) => string;
  /** Takes each variant's tag and fields, the tag's field among them. */
  readonly union: (key: string, variants: readonly Variant[]) => string;
  /** A reference to the schema called `name`, from inside it. */
  readonly self: (name: string) => string;
  readonly recursive?: (name: string, body: string) => string;
  /** Declares a name for a schema; a `const` by default. */
  readonly declare?: (name: string, code: string) => string;
}

export interface Variant {
  readonly tag: string;
  readonly fields: readonly PrintedField[];
}

export interface Library {
  readonly id: string;
  /** The npm package whose version is reported. */
  readonly package: string;
  /** The version, if the library is not the installed package. */
  readonly version?: string;
  /** Where it does less work than Decant, or other work. */
  readonly notes: readonly string[];
  readonly imports: string;
  readonly spelling: Spelling;
  /** Wraps a finished schema, as `compile` does. */
  readonly finish?: (schema: string) => string;
  /**
   * For each task that the library can do, the source of a function of the input that uses `schema`.
   * `result` also serves the task `reject`. `exact` replaces `decode` where extra keys are errors.
   */
  readonly tasks: Partial<Readonly<Record<Exclude<Task, 'reject'> | 'exact', string>>>;
  /** Turns the printed module into JavaScript, if it is not that already. */
  readonly transpile?: (source: string) => Promise<string>;
  /** Whether its functions only tell if an input is valid. */
  readonly areGuards?: true;
}

/** An object literal, in which `optional` wraps the optional fields. */
export function shape(fields: readonly PrintedField[], optional: (code: string) => string): string {
  const entries = fields.map(
    (field) => `${field.key}: ${field.optional ? optional(field.code) : field.code}`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** Prints a call of `name`. */
export function call(name: string): (code: string) => string {
  return (code) => `${name}(${code})`;
}

export function list(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

/** A library's way to tell whether an input is valid. `guard` is an expression that uses `schema`. */
export function guardOf(library: Library, id: string, guard: string, note: string): Library {
  const tasks = { decode: guard, result: guard, message: guard };
  return { ...library, id, notes: [note], tasks, areGuards: true };
}
