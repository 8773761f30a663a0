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

/** What a definition is to be called. */
export interface Name {
  readonly text: string | undefined;
  /** Whether the user chose it, so that it comes before any other. */
  readonly isChosen: boolean;
}

/**
 * The schemas that are written once and referred to. Until all of them are known and can be given
 * names, a `$ref` holds a label.
 */
export class Definitions {
  readonly #names = new Map<string, Name>();
  readonly #schemas = new Map<string, SchemaAtPath>();
  readonly #ofObjects = new Map<JsonSchema, boolean>();

  /** The label of the definition that the user calls so. */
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

  /** What a `$ref` stands for, unless it leads out of the document. */
  get(label: string | undefined): SchemaAtPath | undefined {
    return label === undefined ? undefined : this.#schemas.get(label);
  }

  /** Adds a definition. Several decoders may have one id as long as they have one schema. */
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

  /** Adds a definition, or puts it in the place of the one with that label. */
  set(label: string, definition: SchemaAtPath): void {
    this.#schemas.set(label, definition);
  }

  entries(): [label: string, definition: SchemaAtPath][] {
    return [...this.#schemas];
  }

  /** True if a schema plainly takes nothing but objects, if need be by what it refers to. */
  isOfObjects(schema: JsonSchema): boolean {
    if (schema.type) return schema.type === 'object';
    if (!this.#ofObjects.has(schema)) {
      // One that comes back to itself on the way is not plain.
      this.#ofObjects.set(schema, false);
      const referent = this.get(schema.$ref)?.schema;
      const branches = referent ? [referent] : (schema.anyOf ?? schema.oneOf);
      this.#ofObjects.set(schema, !!branches?.every((branch) => this.isOfObjects(branch)));
    }
    return this.#ofObjects.get(schema) as boolean;
  }
}
