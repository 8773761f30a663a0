import { fileURLToPath } from 'node:url';

/** The folder of this app, from which every measured package resolves. */
export const appDirectory: string = fileURLToPath(new URL('..', import.meta.url));
