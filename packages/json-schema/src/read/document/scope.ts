import type { JsonSchema } from '../../keywords.js';
import type { Location, Resource } from './resources.js';

/**
 * The dynamic anchors that apply to a schema: for each name, the outermost one on the way there. A
 * schema is read once for each of its scopes, so that every `$dynamicRef` becomes a plain `$ref`.
 */
export class Scope {
  readonly anchors: ReadonlyMap<string, Location>;
  readonly #inner = new Map<Resource, Scope>();
  readonly #schemas = new Map<Resource, Map<unknown, JsonSchema>>();

  constructor(anchors: ReadonlyMap<string, Location> = new Map()) {
    this.anchors = anchors;
  }

  /** The scope inside a resource. `charge` is called with the amount of work that this took. */
  enter(resource: Resource, charge: (work: number) => void): Scope {
    let inner = this.#inner.get(resource);
    if (!inner) {
      const own = [...resource.dynamicAnchors];
      const addsAny = own.some(([name]) => !this.anchors.has(name));
      charge(own.length + (addsAny ? this.anchors.size : 0));
      inner = addsAny ? new Scope(new Map([...own, ...this.anchors])) : this;
      this.#inner.set(resource, inner);
    }
    return inner;
  }

  /** The schemas of a resource that have been read in this scope, by their raw value. */
  schemasOf(resource: Resource): Map<unknown, JsonSchema> {
    const schemas = this.#schemas.get(resource) ?? new Map<unknown, JsonSchema>();
    this.#schemas.set(resource, schemas);
    return schemas;
  }
}
