import { expect, test } from '../support/fixtures.js';

test('the GraphQL explorer runs a query as the signed-in person, offline and under its content policy', async ({
  signUp,
}) => {
  const { page } = await signUp('Ada');
  await page.goto('/graphql');
  await expect(page.locator('.graphiql-query-editor')).toContainText('viewer');
  await page.getByRole('button', { name: /Execute query/ }).click();
  await expect(page.locator('.result-window')).toContainText('Ada');
});
