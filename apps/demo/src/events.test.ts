import { encode, formatInline, formatShort, parseJson, stringifyJson } from '@decant/all';
import { describe, expect, it } from 'vitest';
import { events } from './events.js';
import { pullRequest } from './events/pull-request.js';
import { push } from './events/push.js';
import { damage, readExamples } from './examples.js';

const examples = readExamples();

describe.each([...events])('%s', (name, { codec }) => {
  it('decodes every real payload, and reads back what it writes', () => {
    const payloads = examples.get(name)!;
    expect(payloads.length).toBeGreaterThan(5);
    for (const payload of payloads) {
      const value = codec.verify(payload);
      expect(parseJson(codec, stringifyJson(codec, value))).toEqual({ ok: true, value });
    }
  });

  it('refuses the payloads of an unrelated event', () => {
    expect(codec.decode(examples.get('star')![0]).ok).toBe(false);
  });
});

it('renames keys and reads times as dates, both ways', () => {
  const payload = examples.get('pull_request')![0];
  const value = pullRequest.verify(payload);
  expect(value.pullRequest.createdAt).toEqual(new Date('2019-05-15T15:20:33Z'));
  expect(encode(pullRequest, value).pull_request).toMatchObject({
    created_at: '2019-05-15T15:20:33.000Z',
    changed_files: 1,
  });
});

it('reads a time in seconds', () => {
  const { repository } = push.verify(examples.get('push')![0]);
  expect(repository.createdAt).toEqual(new Date('2019-05-15T15:19:25Z'));
});

it('shows the way to one bad field of a 25 kB payload on one screen', () => {
  const large = examples.get('pull_request')!.find((each) => JSON.stringify(each).length > 25_000);
  const error = pullRequest.decode(damage(large)).error!;
  const lines = formatInline(error).split('\n');
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(lines.join('\n')).toMatch(
    /pull_request: \{[^]*head: \{[^]*repo: \{[^]*owner: \{[^]*id: "\d+",\n +\^+ Must be number/,
  );
  expect(formatShort(error)).toBe(
    "Value at keypath 'pull_request.head.repo.owner.id': Must be number",
  );
});
