import { evaluate, type Source } from './evaluate.js';

// The answers go through a port, which the user's code cannot reach.
addEventListener('message', ({ data, ports: [port] }: MessageEvent<Source>) => {
  port?.postMessage('started');
  void evaluate(data).then((report) => port?.postMessage(report));
});
