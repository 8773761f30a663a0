import type { Decoder } from '@decant/core';
import { createObject, ignored, rebuild, unwrappedNodeOf } from '@decant/core/internal';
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

/**
 * Leaves a field that several members share to one of them, as when they extend one base. If a
 * recursive field were decoded by both, the time would double with each level. A member with a check
 * needs all its fields, so only plain objects give up theirs.
 */
export function withoutRepeats(members: readonly Decoder<unknown>[]): Decoder<unknown>[] {
  const taken = members.filter((member) => !plainNodeOf(member)).flatMap(sureFieldsOf);
  return members.map((member) => {
    const node = plainNodeOf(member);
    if (!node) return member;
    const isTaken = (field: FieldNode): boolean => taken.some((other) => isSameField(field, other));
    const hasRepeats = node.fields.some(isTaken);
    const fields = node.fields.map((field): FieldNode =>
      isTaken(field) ? { ...field, decoder: ignored, presence: 'implicit' } : field,
    );
    taken.push(...node.fields);
    return hasRepeats ? withFields(member, node, fields) : member;
  });
}
