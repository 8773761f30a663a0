import { array, between, boolean, encode, fromText, integer, max, object } from '@decant/all';
import { optional, toStandardSchema } from '@decant/all';
import { Hono } from 'hono';
import { describeRoute, resolver, validator } from 'hono-openapi';
import { id, member, PICTURE_TYPES, type Members } from './members.js';

const pageNumber = between(1, 1_000_000, integer);

const query = fromText(object({ page: optional(pageNumber, 1) }));

/** A larger id would be an error in Postgres. */
const memberPath = object({ id: max(2n ** 63n - 1n, id) });

const listing = object({ page: pageNumber, hasMore: boolean, members: array(member) });

export function createApi(members: Members, pageSize: number): Hono {
  const api = new Hono();

  api.get(
    '/members',
    describeRoute({
      summary: 'Lists the members, in the order in which they joined',
      responses: {
        200: {
          description: 'A page of members',
          // What `encode` writes has the form that the codec reads.
          content: {
            'application/json': { schema: resolver(toStandardSchema(listing, { io: 'input' })) },
          },
        },
      },
    }),
    validator('query', toStandardSchema(query)),
    async (c) => {
      const { page } = c.req.valid('query');
      const found = await members.list(pageSize + 1, (page - 1) * pageSize);
      return c.json(
        encode(listing, {
          page,
          hasMore: found.length > pageSize,
          members: found.slice(0, pageSize),
        }),
      );
    },
  );

  api.get(
    '/members/:id/picture',
    describeRoute({
      summary: "Returns a member's picture",
      responses: {
        200: {
          description: 'The picture',
          content: Object.fromEntries(PICTURE_TYPES.map((type) => [type, {}])),
        },
        404: { description: 'There is no such member, or the member has no picture' },
      },
    }),
    validator('param', toStandardSchema(memberPath)),
    async (c) => {
      const picture = await members.pictureOf(c.req.valid('param').id);
      if (!picture) return c.notFound();
      // `file` checks the declared type and not the content, so a browser must not guess another type.
      const headers = { 'Content-Type': picture.type, 'X-Content-Type-Options': 'nosniff' };
      return c.body(await picture.arrayBuffer(), 200, headers);
    },
  );

  return api;
}
