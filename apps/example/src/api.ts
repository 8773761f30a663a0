import { array, between, boolean, encode, fromText, integer, object } from '@decant/all';
import { optional, toStandardSchema } from '@decant/all';
import { Hono } from 'hono';
import { describeRoute, resolver, validator } from 'hono-openapi';
import { member, type Members } from './members.js';

const pageNumber = between(1, 1_000_000, integer);

const query = fromText(object({ page: optional(pageNumber, 1) }));

const listing = object({ page: pageNumber, hasMore: boolean, members: array(member) });

export function createApi(members: Members, pageSize: number): Hono {
  return new Hono().get(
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
}
