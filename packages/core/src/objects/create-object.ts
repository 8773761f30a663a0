import type { Decoder } from '../engine/decoder-type.js';
import { createDecoder, type MapChild } from '../engine/decoder.js';
import type { FieldNode, ObjectNode } from '../engine/node.js';
import { finishOf, withChecks } from './finish.js';
import { objectRun } from './object-run.js';

/** Makes the decoder for an object's node. The decoder has no `shape`. */
export function createObject(node: ObjectNode): Decoder<unknown> {
  const { fields } = node;
  if (node.kind === 'object') return createDecoder(node, objectRun(fields, finishOf(node)));
  return createDecoder(
    node,
    objectRun(fields, withChecks(node, node['~restOf'](node))),
    (mapChild) =>
      createObject({ ...node, fields: mapFields(fields, mapChild), others: mapChild(node.others) }),
  );
}

/** The same fields with other decoders. */
export function mapFields(fields: readonly FieldNode[], mapChild: MapChild): FieldNode[] {
  return fields.map((field) => ({ ...field, decoder: mapChild(field.decoder) }));
}
