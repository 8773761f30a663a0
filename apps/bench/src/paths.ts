import { fileURLToPath } from 'node:url';

/** The folder of this app, from which every measured package resolves. */
export const appDirectory: string = fileURLToPath(new URL('..', import.meta.url));

/** The folder of the whole workspace. */
export const rootDirectory: string = fileURLToPath(new URL('../../..', import.meta.url));
