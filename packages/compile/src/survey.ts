import { isPlainObject } from '@decant/core';

/** How many inputs a survey looks at. */
const SAMPLE = 400;

/** Engines specialise a property access for up to this many layouts, and look it up beyond that. */
const MAX_SPECIALISED = 4;

/** They cache the look-ups for about this many pairs of a layout and a key. A miss is very slow. */
const MAX_CACHED = 1500;

/** An object with more keys than this is a dictionary, which has no layout to specialise for. */
const MAX_KEYS = 128;

/** An object's keys in their order, if that is all that sets it apart from other literals. */
function layoutOf(input: object): string | undefined {
  try {
    const keys = Object.getPrototypeOf(input) === Object.prototype ? Object.keys(input) : undefined;
    return keys && keys.length <= MAX_KEYS ? keys.join() : undefined;
  } catch {
    // A proxy may refuse what a decoder never asks of it.
    return undefined;
  }
}

/**
 * Finds out from the first inputs of an object's generated code how much they vary in their keys.
 * That decides which of several ways is fastest, and never what comes out.
 */
export class Survey {
  /** The layouts are so few that reading a property costs next to nothing. */
  isUniform: boolean = false;
  /** They are so many that reading by name is several times slower than the ordinary run. */
  isScattered: boolean = false;
  #layouts: Set<string> | undefined = new Set();
  #left: number = SAMPLE;
  readonly #fields: number;

  constructor(fields: number) {
    this.#fields = fields;
  }

  /** Is `isPlainObject`, and takes note of the object. */
  admits(input: object): boolean {
    if (!isPlainObject(input)) return false;
    if (this.#layouts) this.#note(layoutOf(input), this.#layouts);
    return true;
  }

  #note(layout: string | undefined, layouts: Set<string>): void {
    if (layout === undefined) {
      this.#layouts = undefined;
      return;
    }
    layouts.add(layout);
    this.#left--;
    if (this.#left > 0) return;
    this.#layouts = undefined;
    this.isUniform = layouts.size <= MAX_SPECIALISED;
    this.isScattered = !this.isUniform && layouts.size * this.#fields > MAX_CACHED;
  }
}
