export { enum_, oneOf, primitiveUnion } from './choices.js';
export { either } from './either.js';
export { intersection } from './intersection/intersection.js';
export { multi } from './multi.js';
export { select } from './select.js';
export type { Tag } from './tag.js';
export { tag } from './tag.js';
export { taggedUnion } from './tagged-union.js';
