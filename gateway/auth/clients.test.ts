import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadClients } from './clients.ts';

const shopDir = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-clients-'));
afterAll(() => fs.rmSync(shopDir, { recursive: true }));

const app = {
  id: 'app',
  public: true,
  grants: ['authorization_code'],
  scopes: ['shop-customer'],
  redirectUris: ['https://shop.example/callback'],
};

function load(changes, builtIn) {
  fs.writeFileSync(path.join(shopDir, 'clients.yaml'), JSON.stringify([{ ...app, ...changes }]));
  return loadClients({ shopDir, production: false }, builtIn);
}

test.each([
  [{ public: false }, 'secretFrom: is required'],
  [{ secretFrom: 'SECRET' }, 'excludes a secret'],
  [{ grants: ['client_credentials'] }, 'needs a secret'],
  [{ grants: ['refresh_token'] }, 'needs authorization_code'],
  [{ refreshTokens: 'reusable' }, 'must rotate'],
  [{ scopes: ['shop-guest'] }, 'needs shop-customer'],
  [{ redirectUris: [] }, 'needs at least one'],
  [{ redirectUris: ['https://shop.example/*'] }, 'must be exact'],
  [{ redirectUris: ['javascript:alert(1)'] }, 'com.example.shop:/callback'],
  [{ redirectUris: ['com.example.shop:/a', 'http://shop.example/a'] }, 'excludes http://'],
  [{ redirectUris: ['com.example.shop:/a'], public: false, secretFrom: 'A' }, 'must be true'],
  [{ allowedOrigins: ['https://shop.example/'] }, 'without a path'],
  [{ background: 'https://shop.example/a");color:red' }, 'must be a colour'],
])('%j is a mistake', (changes, cause) => {
  expect(() => load(changes)).toThrow(cause);
});

test.each([
  ['#1f4e46', { colour: '#1f4e46' }],
  ['assets/login.jpg', { image: '/assets/login.jpg' }],
  ['https://cdn.example/a.jpg?w=1600', { image: 'https://cdn.example/a.jpg?w=1600' }],
])('the background %s is %j', (background, expected) => {
  expect(load({ background })[0].background).toEqual(expected);
});

test("a shop cannot take a built-in client's ID", () => {
  expect(() => load({}, [app])).toThrow('reserved');
});
