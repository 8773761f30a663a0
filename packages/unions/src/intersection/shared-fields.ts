import type { Decoder } from '@decant/core';
import {
  containsLazy,
  createObject,
  ignored,
  rebuild,
  traitsOf,
  unwrappedNodeOf,
} from '@decant/core/internal';
import type { FieldNode, ObjectNode } from '@decant/core/internal';

/** The fields that a member decodes from every input, and returns as they are. */
function sureFieldsOf(member: Decoder<unknown>): readonly FieldNode[] {
  const node = unwrappedNodeOf(member);
  if (node.kind === 'refine') return sureFieldsOf(node.inner);
  return 'fields' in node ? node.fields : [];
}

/** The node of a member that is only an object, so that no callback reads its output or its issues. */
function plainNodeOf({ node }: Decoder<unknown>): ObjectNode | undefined {
  if (node.kind === 'meta') return plainNodeOf(node.inner);
  return 'fields' in node && !node['~checks'] ? node : undefined;
}

function isSameField(first: FieldNode, second: FieldNode): boolean {
  return (
    first.decoder === second.decoder &&
    first.name === second.name &&
    first.key === second.key &&
    first.presence === second.presence
  );
}

function withFields(
  member: Decoder<unknown>,
  node: ObjectNode,
  fields: FieldNode[],
): Decoder<unknown> {
  if (member.node.kind !== 'meta') return createObject({ ...node, fields });
  return rebuild(member, (inner) => withFields(inner, node, fields));
}

/** True if decoding a field twice would be slow, or may give two different values. */
function mustRunOnce({ decoder }: FieldNode): boolean {
  const { types, keeps } = traitsOf(decoder, 'output', 0);
  return containsLazy(decoder) || !(types ?? keeps);
}

/**
 * Leaves a field that several members share to one of them, as when they extend one base. If a
 * recursive field were decoded by both, the time would double with each level. A member with a check
 * needs all its fields, so only plain objects give up theirs. To keep the order of keys and issues, a
 * field goes to a later member only if it must run once.
 */
export function withoutRepeats(members: readonly Decoder<unknown>[]): Decoder<unknown>[] {
  const needed = members.filter((member) => !plainNodeOf(member)).flatMap(sureFieldsOf);
  return members.map((member, index) => {
    const node = plainNodeOf(member);
    if (!node) return member;
    const taken = [...members.slice(0, index).flatMap(sureFieldsOf), ...needed.filter(mustRunOnce)];
    const isTaken = (field: FieldNode): boolean => taken.some((other) => isSameField(field, other));
    const fields = node.fields.map((field): FieldNode =>
      isTaken(field) ? { ...field, decoder: ignored, presence: 'implicit' } : field,
    );
    return node.fields.some(isTaken) ? withFields(member, node, fields) : member;
  });
}
