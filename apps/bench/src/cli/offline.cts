// Preloaded into every measured command. It ends the process before a request can leave the machine,
// so no figure includes a download. It is CommonJS, so that no peer pays for the loader of ES modules.
import dns = require('node:dns');
import net = require('node:net');

function refuse(): never {
  process.stderr.write('The command tried to use the network.\n');
  return process.exit(70);
}

net.Socket.prototype.connect = refuse;
Object.assign(dns, { lookup: refuse });
