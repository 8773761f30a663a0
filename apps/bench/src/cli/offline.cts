// Preloaded into every measured command. It ends the process before a request can leave the machine,
// so no figure includes a download.
import dns from 'node:dns';
import { Socket } from 'node:net';

function refuse(): never {
  process.stderr.write('The command tried to use the network.\n');
  return process.exit(70);
}

Socket.prototype.connect = refuse;
Object.assign(dns, { lookup: refuse });
