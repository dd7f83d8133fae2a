import {
  accept,
  awaiting,
  cartOf,
  companyOrders,
  findCart,
  reject,
  request,
  withdraw,
} from '../approval/support.ts';
import { load, updating } from '../companies/support.ts';
import { companyOf } from '../support/company.ts';
import { startShop } from '../support/shop.ts';
import { submitOrder } from '../support/shopping.ts';

let shop, company, callers;
beforeAll(async () => {
  shop = await startShop();
  company = await companyOf(shop, { limit: 5000 });
  const other = await companyOf(shop);
  callers = {
    buyer: company.buyer,
    approver: company.approver,
    administrator: company.administrator,
    "another company's approver": other.approver,
    "another company's administrator": other.administrator,
  };
});
afterAll(() => shop?.dispose());
beforeEach(() => shop.sql('delete from cart.carts'));

const dearCart = async () => (await cartOf(company.buyer, 10)).id;
const pendingRequest = async () => request(company.buyer, await dearCart());

// For each root field: who reaches what belongs to the first company or its buyer.
const table = {
  account_loadCompany: {
    reachedBy: ['buyer', 'approver', 'administrator'],
    reaches: async (caller) => (await load(caller)).companyId === company.id,
  },
  'account_loadCompany, its contacts': {
    reachedBy: ['administrator'],
    reaches: async (caller) =>
      JSON.stringify((await load(caller)).contacts).includes(company.buyer.id),
  },
  account_updateCompany: {
    reachedBy: ['administrator'],
    async reaches(caller) {
      const ops = [{ setRoles: { customerId: company.buyer.id, roles: ['BUYER'] } }];
      return (await caller.send(updating, { ops })).data?.result?.company;
    },
  },
  cart_requestApproval: {
    reachedBy: ['buyer'],
    prepare: dearCart,
    reaches: async (caller, cartId) => (await request(caller, cartId)).requestId,
  },
  cart_withdrawApproval: {
    reachedBy: ['buyer'],
    prepare: pendingRequest,
    reaches: async (caller, asked) => (await withdraw(caller, asked)).cart,
  },
  cart_findApprovalRequests: {
    reachedBy: ['approver'],
    prepare: pendingRequest,
    reaches: async (caller) => (await awaiting(caller)).length > 0,
  },
  'shop_findCart, awaiting approval': {
    reachedBy: ['buyer', 'approver'],
    prepare: pendingRequest,
    reaches: (caller, { cartId }) => findCart(caller, cartId),
  },
  cart_rejectApproval: {
    reachedBy: ['approver'],
    prepare: pendingRequest,
    reaches: async (caller, asked) => (await reject(caller, asked, 'Too many')).requestId,
  },
  cart_acceptApproval: {
    reachedBy: ['approver'],
    prepare: pendingRequest,
    reaches: async (caller, asked) => (await accept(caller, asked)).orderNumber,
  },
  shop_findCompanyOrders: {
    reachedBy: ['approver', 'administrator'],
    prepare: async () => submitOrder(company.buyer, (await cartOf(company.buyer, 1)).id),
    reaches: async (caller) => (await companyOrders(caller))?.total > 0,
  },
};

test.each(Object.entries(table))('%s', async (_name, { reachedBy, prepare, reaches }) => {
  const prepared = await prepare?.();
  // Those who may come last, because a mutation may use up what was prepared.
  const others = Object.keys(callers).filter((role) => !reachedBy.includes(role));
  const reached = [];
  for (const role of [...others, ...reachedBy]) {
    if (await reaches(callers[role], prepared)) reached.push(role);
  }
  expect(reached).toEqual(reachedBy);
});
