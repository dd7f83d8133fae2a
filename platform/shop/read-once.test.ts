import { readOnce } from './read-once.ts';
import { currentSurvey, survey } from './survey.ts';
import { holdingYamlFiles } from './yaml-file.ts';

function countingLoader() {
  let runs = 0;
  return readOnce(() => ++runs);
}
const check = (read) => survey(() => undefined, read).result;

test("a start takes its check's result, and nothing after it does", async () => {
  const load = countingLoader();
  await holdingYamlFiles(async () => {
    expect([check(load), load(), check(load), load()]).toEqual([1, 1, 2, 2]);
  });
  expect(load()).toBe(3);
  expect(await holdingYamlFiles(async () => load())).toBe(4);
});

test('what was read beside a mistake is not used', async () => {
  const load = countingLoader();
  await holdingYamlFiles(async () => {
    check(() => {
      currentSurvey().mistakes.push({ file: 'shop.yaml', cause: 'is broken' });
      load();
    });
    expect(load()).toBe(2);
  });
});
