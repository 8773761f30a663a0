import { quote } from '@decant/format/internal';
import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import { isSameJson } from '../../values.js';
import { placeOf } from '../options.js';

/** A schema, and the path of the first value that it describes. */
export interface SchemaAtPath {
  readonly schema: JsonSchema;
  readonly path: readonly Key[];
}

/** The preferred name of a definition. */
export interface Name {
  readonly text: string | undefined;
  /** True if the user chose the name. Such a name wins over a generated one. */
  readonly isChosen: boolean;
}

/**
 * The schemas that are written once and referred to. A `$ref` holds a temporary label until all
 * definitions are known and can be named.
 */
export class Definitions {
  readonly #names = new Map<string, Name>();
  readonly #schemas = new Map<string, SchemaAtPath>();
  readonly #ofObjects = new Map<JsonSchema, boolean>();

  /** The label of the definition with this `id`. */
  labelOf(id: string): string {
    const label = `decant:id:${id}`;
    this.#names.set(label, { text: id, isChosen: true });
    return label;
  }

  /** The label of a new definition, which gets the suggested name if that is free. */
  newLabel(suggestion?: string): string {
    const label = `decant:${this.#names.size}`;
    this.#names.set(label, { text: suggestion, isChosen: false });
    return label;
  }

  /** The label of the copy of a definition that is used inside a `secret`. */
  redactedLabelOf(original: string): string {
    const label = `decant:redacted:${original}`;
    this.#names.set(label, { text: undefined, isChosen: false });
    return label;
  }

  nameOf(label: string): Name {
    return this.#names.get(label) as Name;
  }

  /** The definition of a label, or `undefined` for a reference to another document. */
  get(label: string | undefined): SchemaAtPath | undefined {
    return label === undefined ? undefined : this.#schemas.get(label);
  }

  /** Adds a definition. Several decoders may share an id if their schemas are equal. */
  add(label: string, definition: SchemaAtPath): void {
    const known = this.get(label);
    if (known && !isSameJson(known.schema, definition.schema)) {
      const id = quote(this.nameOf(label).text ?? '');
      throw new Error(
        `Two different decoders have the id ${id}, one at ${placeOf(definition.path)}`,
      );
    }
    this.#schemas.set(label, known ?? definition);
  }

  /** Adds or replaces a definition. */
  set(label: string, definition: SchemaAtPath): void {
    this.#schemas.set(label, definition);
  }

  entries(): [label: string, definition: SchemaAtPath][] {
    return [...this.#schemas];
  }

  /** True if a schema is sure to accept only objects. It follows references and unions. */
  isOfObjects(schema: JsonSchema): boolean {
    if (schema.type) return schema.type === 'object';
    if (!this.#ofObjects.has(schema)) {
      // This entry ends the recursion if the schema refers to itself.
      this.#ofObjects.set(schema, false);
      const referent = this.get(schema.$ref)?.schema;
      const branches = referent ? [referent] : (schema.anyOf ?? schema.oneOf);
      this.#ofObjects.set(schema, !!branches?.every((branch) => this.isOfObjects(branch)));
    }
    return this.#ofObjects.get(schema) as boolean;
  }
}
