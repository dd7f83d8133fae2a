// Old versions of Node must be able to parse this file and tillgraph.js: keep their syntax plain.
const [major, minor] = process.versions.node.split('.').map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Tillgraph needs Node.js 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}
