/** The IDs or terms that a query of recommendations lists. */
export async function listed(shopper, call, list = 'products { id }') {
  const { result } = await shopper.query(`{ result: ${call} { ${list} } }`);
  return Object.values(result)[0].map((entry) => entry.id ?? entry);
}

export const goingWith = (shopper, ids, strategy, more = '') =>
  listed(
    shopper,
    `core_productRecommendations(productIds: ${JSON.stringify(ids)}, strategy: ${strategy} ${more})`,
  );

export const topSellers = (shopper, ids, more = '') =>
  listed(shopper, `core_topsellerRecommendations(categoryIds: ${JSON.stringify(ids)} ${more})`);

export const termsFor = (shopper, term) =>
  listed(shopper, `core_searchTermRecommendations(searchTerm: "${term}")`, 'searchTerms');
