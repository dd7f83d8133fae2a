import path from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { Shop } from '../platform/shop/shop.ts';

/** Serves the images and documents in the shop's `assets/` folder. */
export async function serveAssets(app: FastifyInstance, shop: Shop): Promise<void> {
  await app.register(async (assets) => {
    // An SVG file can hold scripts, and these files share an origin with the OAuth server.
    assets.addHook('onRequest', (_request, reply, done) => {
      void reply.header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'");
      void reply.header('x-content-type-options', 'nosniff');
      done();
    });
    await assets.register(fastifyStatic, {
      root: path.join(shop.dir, 'assets'),
      prefix: '/assets/',
      index: false,
      dotfiles: 'ignore',
      maxAge: '1h',
    });
  });
}
