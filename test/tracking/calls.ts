export const consent = (person, tracking = true) =>
  person.query(`mutation { tracking_setPrivacyConsent(consent: { tracking: ${tracking} }) }`);

export const ADD_EVENTS =
  'mutation ($events: [TrackingEventInput!]!) { tracking_addEvents(events: $events) }';

export const report = async (person, events) =>
  (await person.query(ADD_EVENTS, { events })).tracking_addEvents;

export const view = (person, ...itemIds) =>
  report(
    person,
    itemIds.map((itemId) => ({ productView: { itemId } })),
  );

export const search = (person, searchTerm, filter = {}, paging = {}) =>
  person.query(
    `query ($filter: SearchFilter!, $paging: SearchPaging!) {
      core_search(filter: $filter, paging: $paging) { __typename }
    }`,
    { filter: { searchTerm, byUser: true, ...filter }, paging },
  );

export async function lastSeen(person, userId) {
  const { tracking_lastSeenItems: list } = await person.query(
    'query ($userId: ID) { tracking_lastSeenItems(userId: $userId) { items { item { id sku } } } }',
    { userId },
  );
  return list.items.map(({ item }) => item.id);
}

export async function lastSearches(person, userId) {
  const { tracking_lastSearchTerms: list } = await person.query(
    'query ($userId: ID) { tracking_lastSearchTerms(userId: $userId) { searchTerms { searchTerm hits } } }',
    { userId },
  );
  return list.searchTerms.map(({ searchTerm, hits }) => [searchTerm, hits]);
}
