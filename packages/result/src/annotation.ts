import { issueOf, placeMarks, type Fault } from './fault.js';
import type { Issue, Key } from './issue.js';
import type { Result } from './result.js';
import { isPlainObject, tagOf } from './values.js';

/** The annotation of an object. */
export interface ObjectAnnotation {
  readonly type: 'object';
  /** An annotation for each key, valid or not. */
  readonly fields: ReadonlyMap<string, Annotation>;
  /** What is wrong with the object itself, if anything. */
  readonly text?: string;
  /** Every issue at or below this value. */
  readonly issues: readonly Issue[];
}

/** The annotation of an array. */
export interface ArrayAnnotation {
  readonly type: 'array';
  /** An annotation for each item, valid or not. */
  readonly items: readonly Annotation[];
  /** What is wrong with the array itself, if anything. */
  readonly text?: string;
  /** Every issue at or below this value. */
  readonly issues: readonly Issue[];
}

/** The annotation of a primitive or a `Date`. */
export interface ScalarAnnotation {
  readonly type: 'scalar';
  readonly value: unknown;
  /** What is wrong with the value, if anything. */
  readonly text?: string;
  /** Every issue of this value. */
  readonly issues: readonly Issue[];
}

/** The annotation of a value that is not looked into: a function, a `Map`, a circular reference. */
export interface OpaqueAnnotation {
  readonly type: 'opaque';
  /** A name for the value, such as `<Map>`. */
  readonly value: string;
  /** What is wrong with the value, if anything. */
  readonly text?: string;
  /** Every issue at or below this value. */
  readonly issues: readonly Issue[];
}

/**
 * An input with its faults marked: the error of a failed decode. Read `issues` for a list, or hand
 * it to a formatter. `JSON.stringify` gives the issues.
 *
 * It refers to the input and copies none of it, so format it before you change the input.
 */
export type Annotation = ObjectAnnotation | ArrayAnnotation | ScalarAnnotation | OpaqueAnnotation;

/** What `decode` returns: the value, or the input with its faults marked. */
export type DecodeResult<T> = Result<T, Annotation>;

/** Implements all four variants of `Annotation`. Each property is computed from the fault when it is read. */
export class LazyAnnotation {
  readonly #fault: Fault;
  readonly #parent: LazyAnnotation | undefined;
  #issues: readonly Issue[] | undefined;

  constructor(fault: Fault, parent?: LazyAnnotation) {
    this.#fault = fault;
    this.#parent = parent;
  }

  // Loggers print own properties. This is a getter, so that they never print the input.
  get fault(): Fault {
    return this.#fault;
  }

  get type(): Annotation['type'] {
    const { input } = this.#fault;
    if (Object(input) !== input || input instanceof Date) return 'scalar';
    if (this.#isCircular()) return 'opaque';
    return Array.isArray(input) ? 'array' : isPlainObject(input) ? 'object' : 'opaque';
  }

  get value(): unknown {
    if (this.type !== 'opaque') return this.#fault.input;
    return `<${this.#isCircular() ? 'circular ref' : tagOf(this.#fault.input).slice(8, -1)}>`;
  }

  get fields(): Map<string, LazyAnnotation> | undefined {
    if (this.type !== 'object') return undefined;
    return new Map(Object.keys(this.#fault.input as object).map((key) => [key, this.child(key)]));
  }

  get items(): LazyAnnotation[] | undefined {
    if (this.type !== 'array') return undefined;
    return Array.from(this.#fault.input as unknown[], (_, index) => this.child(index));
  }

  get text(): string | undefined {
    return this.#fault.marks.flatMap((mark) => mark.problem?.message ?? []).join('\n') || undefined;
  }

  get issues(): readonly Issue[] {
    return (this.#issues ??= placeMarks(this.#fault).map((placed) => issueOf(placed)));
  }

  toJSON(): readonly Issue[] {
    return this.issues;
  }

  child(key: Key): LazyAnnotation {
    let input;
    try {
      input = (this.#fault.input as Record<Key, unknown>)[key];
    } catch {
      // This getter throws. Decoding has either reported that, or did not read the key.
      input = { [Symbol.toStringTag]: 'unreadable' };
    }
    return new LazyAnnotation(
      this.#fault.marks.find((mark) => mark.key === key)?.fault ?? { input, marks: [], count: 0 },
      this,
    );
  }

  #isCircular(): boolean {
    let above = this.#parent;
    while (above && above.#fault.input !== this.#fault.input) above = above.#parent;
    return !!above;
  }
}

/** Casts a `LazyAnnotation` to the public type that it implements. */
export function asAnnotation(view: LazyAnnotation): Annotation {
  return view as unknown as Annotation;
}

/** The fault behind an annotation, whichever copy of this package made it. */
export function faultOf(annotation: Annotation): Fault {
  const fault = (annotation as unknown as LazyAnnotation | undefined)?.fault;
  if (fault) return fault;
  throw new TypeError("Expected a result's .error, or a DecodingError's .annotation");
}
