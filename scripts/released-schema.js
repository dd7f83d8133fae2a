// The released schema is all that clients may rely on. It grows with the public schema, and is a
// file of its own so that a breaking change shows in a checkout without any history.
import fs from 'node:fs';
import {
  astFromValue,
  buildSchema,
  findBreakingChanges,
  isInputObjectType,
  lexicographicSortSchema,
  parse,
  print,
  visit,
} from 'graphql';

function defaultsOf(schema) {
  const inputs = Object.values(lexicographicSortSchema(schema).getTypeMap()).flatMap((type) =>
    Object.values(type.getFields?.() ?? {}).flatMap((field) => {
      const path = `${type.name}.${field.name}`;
      if (isInputObjectType(type)) return [[path, field]];
      return field.args.map((argument) => [`${path}(${argument.name})`, argument]);
    }),
  );
  return new Map(
    inputs.map(([path, { defaultValue, type }]) => {
      const node = astFromValue(defaultValue, type);
      return [path, node ? print(node) : 'none'];
    }),
  );
}

/** What graphql calls breaking, and each changed default: that alters an unchanged query's answer. */
function breakingChanges(before, after) {
  const defaults = defaultsOf(after);
  const changedDefaults = [...defaultsOf(before)]
    .filter(([path, was]) => was !== 'none' && defaults.has(path) && defaults.get(path) !== was)
    .map(([path, was]) => `The default of ${path} changed from ${was} to ${defaults.get(path)}.`);
  const broken = findBreakingChanges(before, after).map(({ description }) => description);
  return [...broken, ...changedDefaults];
}

const withoutDescriptions = (sdl) =>
  print(visit(parse(sdl), { StringValue: (_, key) => (key === 'description' ? null : undefined) }));

/** The next content of the file, or the `mistake` that `publicSdl` breaks what the file holds. */
export function nextReleasedSchema(filename, publicSdl) {
  if (!fs.existsSync(filename)) return { mistake: `${filename} is missing. Restore it from git.` };
  const released = buildSchema(fs.readFileSync(filename, 'utf8'));
  const changes = breakingChanges(released, buildSchema(publicSdl));
  if (changes.length === 0) return { filename, content: `${withoutDescriptions(publicSdl)}\n` };
  const lines = [
    'The public schema would break clients:',
    ...changes.map((change) => `- ${change}`),
    'Deprecate instead. If no client can rely on it yet,',
    `restore ${filename} from git, or make the same change in it by hand.`,
  ];
  return { mistake: lines.join('\n') };
}
