import type { JsonSchema } from '../../keywords.js';
import type { Location, Resource } from './resources.js';

/**
 * The dynamic anchors in force: for each name, the outermost on the way to a schema. A schema is read
 * once for each scope in which it is met, which makes a plain reference of every `$dynamicRef`.
 */
export class Scope {
  readonly anchors: ReadonlyMap<string, Location>;
  readonly #inner = new Map<Resource, Scope>();
  readonly #schemas = new Map<Resource, Map<unknown, JsonSchema>>();

  constructor(anchors: ReadonlyMap<string, Location> = new Map()) {
    this.anchors = anchors;
  }

  /** The scope inside a resource. `charge` hears how much work it took to find that out. */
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

  /** What the schemas of a resource have been read as, in this scope. */
  schemasOf(resource: Resource): Map<unknown, JsonSchema> {
    const schemas = this.#schemas.get(resource) ?? new Map<unknown, JsonSchema>();
    this.#schemas.set(resource, schemas);
    return schemas;
  }
}
