import { between, field, integer, object, optional, string, type Infer } from '@decant/all';

/** What the application reads from its environment. */
export const settings = object({
  port: field(optional(between(0, 65535, integer), 3000), { renameFrom: 'PORT' }),
  pageSize: field(optional(between(1, 100, integer), 10), { renameFrom: 'PAGE_SIZE' }),
  // Without a folder, the members are kept in memory.
  dataDir: field(optional(string), { renameFrom: 'DATA_DIR' }),
});

export type Settings = Infer<typeof settings>;
