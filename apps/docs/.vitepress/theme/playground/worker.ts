import { evaluate, type Source } from './evaluate.js';

// The answers go through a port, which the user's code has no name for.
addEventListener('message', ({ data, ports: [port] }: MessageEvent<Source>) => {
  port?.postMessage('started');
  port?.postMessage(evaluate(data));
});
