import type { Decoder } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { NodeOf } from '../engine/node.js';
import { finishOf } from './finish.js';
import { objectRun } from './object-run.js';

/** Makes the decoder for an object's node. The decoder has no `shape`. */
export function createObject(node: NodeOf<'object'>): Decoder<unknown> {
  return createDecoder(node, objectRun(node.fields, finishOf(node)));
}
