// Loads undici when one of the two exports that the toolkit uses is first needed.
for (const name of ['fetch', 'ProxyAgent']) {
  Object.defineProperty(exports, name, { enumerable: true, get: () => require('./index.js')[name] });
}
