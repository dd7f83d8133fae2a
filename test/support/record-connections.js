// Preloaded into a server. It prints every host that the process tries to reach, and lets only
// loopback through.
import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';

function admit(host) {
  process.stderr.write(`reaching ${host}\n`);
  if (host !== '127.0.0.1') throw new Error(`The test allows no connection to ${host}.`);
}

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [target, host] = args.flat();
  if (typeof target !== 'object') admit(typeof target === 'number' ? host : '127.0.0.1');
  else if (!target.path) admit(target.host);
  return connect.apply(this, args);
};

for (const resolver of [dns, dns.promises]) {
  for (const name of ['lookup', 'resolve', 'resolve4', 'resolve6']) {
    const original = resolver[name];
    resolver[name] = (host, ...rest) => {
      admit(host);
      return original(host, ...rest);
    };
  }
}
syncBuiltinESMExports();
