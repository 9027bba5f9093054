// Loaded into the approuter and the service: names each address that they connect to, and refuses all but loopback.
const net = require('node:net');

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const { host, port, path } = typeof first === 'object' ? first : { port: first, host: second };
  if (!port && path) return connect.apply(this, args);
  console.error(`connecting to ${host}:${port}`);
  if (host !== '127.0.0.1') throw new Error(`Only loopback may be contacted, not ${host}.`);
  return connect.apply(this, args);
};
