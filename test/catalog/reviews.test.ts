import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

const written = {
  productId: 'lamp',
  author: 'Demo author',
  title: 'Bright',
  message: 'Very.',
  rating: 4,
};

let shop;
beforeAll(async () => {
  shop = await startShop({ files: { 'catalog/reviews.yaml': { reviews: [written] } } });
});
afterAll(() => shop?.dispose());

const review = (guest, changes) =>
  guest.send('mutation ($input: CreateReview!) { novosales_createReview(input: $input) }', {
    input: { ...written, email: 'author@example.com', ...changes },
  });

const vote = (guest, id, value) =>
  guest.send('mutation ($input: UpdateReview!) { novosales_updateReview(input: $input) }', {
    input: { id, ops: [{ setReviewHelpful: { value } }] },
  });

async function reviewsOf(id) {
  const query = `query ($id: ID!) { core_product(id: $id) { reviews {
    average bestRating worstRating count
    reviews { id author title message rating helpfulCount notHelpfulCount }
  } } }`;
  return (await (await shop.guest()).query(query, { id })).core_product.reviews;
}

test('simultaneous reviews all count, one sent twice counts once, and they feed the filter', async () => {
  const guest = await shop.guest();
  expect(await reviewsOf('shirt')).toEqual({
    average: 0,
    bestRating: 0,
    worstRating: 0,
    count: 0,
    reviews: [],
  });
  await Promise.all([5, 5, 2, 3].map((rating) => review(guest, { productId: 'shirt', rating })));
  expect(await reviewsOf('shirt')).toMatchObject({
    average: 3.33,
    bestRating: 5,
    worstRating: 2,
    count: 3,
  });

  const ratedAtLeast = async (stars) => {
    const { core_search } = await guest.query(`{
      core_search(filter: { enumFilters: [{ id: "rating", values: ["${stars}"] }] }) {
        ... on ProductSearchResult { entries { product { id } } }
      }
    }`);
    return core_search.entries.map((entry) => entry.product.id).sort();
  };
  expect(await ratedAtLeast('THREE')).toEqual(['lamp', 'shirt']);
  expect(await ratedAtLeast('FOUR')).toEqual(['lamp']);
});

test.each([
  [{ rating: 0 }, 'rating must be from 1 to 5'],
  [{ rating: 6 }, 'rating must be from 1 to 5'],
  [{ title: '  ' }, 'title must not be empty'],
  [{ message: 'x'.repeat(5001) }, 'message may have at most 5000 characters'],
  [{ email: 'nobody' }, 'email must be an e-mail address'],
  [{ productId: 'draft' }, 'no such product'],
])('a bad review is refused (%#)', async (changes, cause) => {
  const { errors } = await review(await shop.guest(), { productId: 'vase', ...changes });
  expect(errors[0].message).toContain(cause);
  expect((await reviewsOf('vase')).count).toBe(0);
});

test('a person has one vote on a review, and can change it', async () => {
  const [{ id }] = (await reviewsOf('lamp')).reviews;
  const [one, other] = [await shop.guest(), await shop.guest()];
  await Promise.all([vote(one, id, true), vote(one, id, true), vote(other, id, true)]);
  await vote(other, id, false);
  expect((await reviewsOf('lamp')).reviews).toMatchObject([
    { helpfulCount: 1, notHelpfulCount: 1 },
  ]);
  expect((await vote(one, 'nothing', true)).errors[0].extensions.code).toBe('NOT_FOUND');
});

test('with moderation a review shows once it is published, and no longer when rejected', async () => {
  shop.writeFiles({ 'catalog/reviews.yaml': { moderation: true } });
  await shop.restart();
  expect((await reviewsOf('lamp')).count).toBe(0);

  await review(await shop.guest(), { productId: 'mug', message: '<b>Holds tea</b>' });
  expect((await reviewsOf('mug')).count).toBe(0);
  const [{ id }] = JSON.parse((await shop.run(['reviews', 'pending'])).stdout);
  await shop.run(['reviews', 'publish', id]);
  await eventually(async () =>
    expect((await reviewsOf('mug')).reviews).toMatchObject([{ id, message: '<b>Holds tea</b>' }]),
  );
  await shop.run(['reviews', 'reject', id]);
  await eventually(async () => expect((await reviewsOf('mug')).count).toBe(0));
});
