import { expect, test } from '../support/fixtures.js';

test('the GraphQL explorer runs a query offline, under its content policy', async ({ page }) => {
  await page.goto('/graphql');
  await page.locator('.graphiql-query-editor .monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('{ instance { signUpOpen } }');
  await page.getByRole('button', { name: /Execute query/ }).click();
  await expect(page.locator('.result-window')).toContainText(/"signUpOpen":\s+true/);
});
