import { formatShort, parseEnv } from '@decant/all';
import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { openMembers } from './members.js';
import { settings } from './settings.js';

const result = parseEnv(settings, process.env, { empty: 'absent' });
if (!result.ok) {
  console.error(`Cannot start with these settings:\n${formatShort(result.error)}`);
  process.exit(1);
}

const { port, pageSize, dataDir } = result.value;
const app = createApp(await openMembers(dataDir), pageSize);

serve({ fetch: app.fetch, hostname: '127.0.0.1', port }, (address) => {
  console.log(`The members' directory is at http://127.0.0.1:${address.port}/`);
}).on('error', (error: Error) => {
  console.error(`Cannot listen on port ${port}; set another in PORT. ${error.message}`);
  process.exit(1);
});
