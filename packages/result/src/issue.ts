/** One part of a path: an object's key or an array's index. */
export type Key = string | number;

/** A constant as JSON can hold it. Any other constant is given as its text: `'1n'`, `'NaN'`. */
export type Choice = string | number | boolean | null;

/** The type of a bound that is not a plain number. `bytes` is the size of a file. */
export type BoundType = 'bigint' | 'Date' | 'isoDay' | 'isoTime' | 'isoLocalDateTime' | 'bytes';

/** An issue without its path. */
export type Problem = { readonly message: string } & (
  | {
      /** The value is of the wrong type. */
      readonly code: 'type';
      /** Such as `'string'`, `'array'` or `'Date'`; several are joined by `' | '`. */
      readonly expected: string;
    }
  | {
      /** The value is none of the accepted constants. */
      readonly code: 'value';
      /** The constants. The list is empty if they are declared `secret`. */
      readonly expected: readonly Choice[];
    }
  | {
      /** The value is of the right type, but not in the right form. */
      readonly code: 'format';
      /** Such as `'email'`, `'integer'` or `'regex'`. */
      readonly format: string;
      /** The pattern, prefix, suffix or factor, for the formats that take one. */
      readonly expected?: string | number;
    }
  | {
      /** A number or a size is outside its bounds. */
      readonly code: 'too_small' | 'too_big';
      readonly min?: number;
      readonly max?: number;
      /** In place of `min` and `max`, a bound of another type: its digits, or its ISO form. */
      readonly bound?: string;
      readonly boundType?: BoundType;
      /** Set by `above` and `below`, which refuse the bound itself. */
      readonly exclusive?: true;
      /** What was counted. Absent when the bounds are those of a number. */
      readonly unit?: 'char' | 'item';
    }
  | {
      /** No branch of an `either` accepts the value. */
      readonly code: 'union';
      /** Why each branch refused it, with paths that start at the union's value. */
      readonly reasons: readonly Issue[];
    }
  | {
      /** A key is refused. */
      readonly code: 'invalid_key';
      /** Why the key's decoder refused it. Absent when it collides with another key. */
      readonly reason?: Issue;
    }
  | {
      /** A callback refused the value. */
      readonly code: 'custom';
      /** The `params` that a check passed to `report`, as JSON holds them. */
      readonly params?: Readonly<Record<string, unknown>>;
    }
  | { readonly code: 'missing_key' | 'unknown_key' | 'unsafe_key' | 'too_deep' | 'syntax' }
);

/**
 * One thing that is wrong with an input, as plain data: a `code`, the `path` to it, a `message`,
 * and the details from which that message can be written in another language.
 *
 * It holds no value of the input, unless a callback has put one into its message or its `params`. Its
 * path has the input's keys.
 *
 * Its size is limited. A message has at most 2,000 characters. The keys of a path share 2,000
 * characters, and each further key gets 20; a key that is cut ends in `...`. A union has at most 30
 * reasons, whose messages and paths have 400 characters each.
 */
export type Issue = Problem & {
  /** The keys and indexes that lead from the input's root to the fault. */
  readonly path: readonly Key[];
  /** The 1-based line of the fault, when the input was parsed from text. */
  readonly line?: number;
  /** The 1-based column of the fault, when the input was parsed from text. */
  readonly column?: number;
};

/**
 * Words for issues, by their `code`: a text, or a function of the issue that may return `undefined`
 * to leave the message as it is. `withMessages` and `localize` take them.
 */
export type Messages = {
  readonly [Code in Issue['code']]?:
    string | ((issue: Issue & { readonly code: Code }) => string | undefined) | undefined;
};
