import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';

let shop;
beforeAll(async () => {
  shop = await startShop();
});
afterAll(() => shop?.dispose());

test("a connection that breaks while a job's end is recorded does not end the shop", async () => {
  await shop.sql(`
    create function break_connection() returns trigger language plpgsql
      as 'begin perform pg_terminate_backend(pg_backend_pid()); return new; end';
    create trigger on_completion before update on jobs.job
      for each row when (new.state = 'completed') execute function break_connection()`);
  const guest = await shop.guest();
  await submitOrder(guest, await readyCart(guest, add('book-1')));
  await eventually(() => {
    const logged = shop.logs().some(({ msg }) => msg === "cannot record a job's end");
    expect(logged || shop.server.ended).toBe(true);
  });
  expect(shop.server.ended).toBe(false);
  expect(await submitOrder(guest, await readyCart(guest, add('book-1')))).toHaveProperty('id');
});
