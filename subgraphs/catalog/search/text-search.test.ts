import fc from 'fast-check';
import { TextSearch } from './text-search.ts';

const searchable = (id, name, fields = {}) => ({
  product: { id, name, tags: [], items: [], ...fields },
  brand: null,
  categories: [],
});

function searchOver(...entries) {
  const search = new TextSearch({ language: 'de', fallbackLanguage: 'de' });
  for (const entry of entries) search.put(entry);
  return search;
}

test.each([
  'Müller',
  'Muller',
  'Mueller',
  'MÜLL',
  'Mu\u0308ller',
  'müller-',
  '"müller"',
  'strasse',
])('%s finds "Müller Straße"', (term) => {
  const search = searchOver(searchable('a', 'Müller Straße'), searchable('b', 'Meier'));
  expect(search.find(term)).toEqual(['a']);
});

test('a word in the name ranks above one in the description, and markup is not a word', () => {
  const search = searchOver(
    searchable('a', 'Hose', { description: '<strong>Passt zum Hemd</strong>' }),
    searchable('b', 'Hemd'),
  );
  expect(search.find('hemd')).toEqual(['b', 'a']);
  expect(search.find('strong')).toEqual([]);
});

test('a renamed product is found by its new name only', () => {
  const search = searchOver(searchable('a', 'Hemd'), searchable('a', 'Bluse'));
  expect([search.find('hemd'), search.find('bluse')]).toEqual([[], ['a']]);
});

test('any name with a letter or digit finds its product, until that is removed', () => {
  const names = fc.string({ unit: 'grapheme' }).filter((name) => /[\p{L}\p{N}]/u.test(name));
  fc.assert(
    fc.property(
      names.filter((name) => name === name.normalize('NFKC')),
      (name) => {
        const search = searchOver(searchable('a', name));
        expect(search.find(name)).toEqual(['a']);
        search.remove('a');
        expect(search.find(name)).toEqual([]);
      },
    ),
    { seed: 1, examples: [['constructor __proto__'], ['Рубашка'], ['シャツ']] },
  );
});
