import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { array, formatSource, object, parseJson, pojo, string } from '@decant/all';

type Payload = Record<string, unknown>;

/** Reads the real payloads in `@octokit/webhooks-examples`, by the name of their event. */
export function readExamples(): Map<string, Payload[]> {
  const filename = createRequire(import.meta.url).resolve('@octokit/webhooks-examples');
  const index = array(object({ name: string, examples: array(pojo) }));
  const result = parseJson(index, readFileSync(filename));
  if (!result.ok) throw new Error(formatSource(result.error, { filename }));
  return new Map(result.value.map(({ name, examples }) => [name, examples]));
}

/** A copy of a `pull_request` payload in which one field, five levels down, has the wrong type. */
export function damage(payload: unknown): unknown {
  const copy = structuredClone(payload) as {
    pull_request: { head: { repo: { owner: { id: unknown } } } };
  };
  const { owner } = copy.pull_request.head.repo;
  owner.id = String(owner.id);
  return copy;
}
