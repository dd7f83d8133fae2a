import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { EXPLORER_PATH } from './paths.ts';

const { resolve } = createRequire(import.meta.url);

const inPackage = (name: string, file: string) =>
  path.join(path.dirname(resolve(`${name}/package.json`)), file);

/** Serves the page's own scripts, and the ready-made browser builds of its libraries. */
export async function serveFiles(app: FastifyInstance): Promise<void> {
  const libraries = {
    'react.js': inPackage('react', 'umd/react.production.min.js'),
    'react-dom.js': inPackage('react-dom', 'umd/react-dom.production.min.js'),
    'graphiql.js': inPackage('graphiql', 'graphiql.min.js'),
    'graphiql.css': inPackage('graphiql', 'graphiql.min.css'),
    'oauth4webapi.js': resolve('oauth4webapi'),
  };
  await app.register(async (files) => {
    await files.register(fastifyStatic, {
      root: fileURLToPath(new URL('browser', import.meta.url)),
      prefix: `${EXPLORER_PATH}/`,
      index: false,
    });
    for (const [name, file] of Object.entries(libraries)) {
      files.get(`${EXPLORER_PATH}/vendor/${name}`, (_request, reply) =>
        reply.sendFile(path.basename(file), path.dirname(file)),
      );
    }
  });
}
