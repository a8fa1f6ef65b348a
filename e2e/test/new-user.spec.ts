import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, field, figure, heading, link } from '../support/pages.js';
import { newEmail, PASSWORD } from '../support/person.js';

const COAL = 'Levitin coal transport system';

test('a new user gets a proved design, changes the target, and finds it all after a restart', async ({
  page,
  server,
}) => {
  await page.goto('/');
  await expect(heading(page)).toHaveText('Sign in');
  await audit(page, 'sign-in');
  await link(page, 'Create an account').click();
  await field(page, 'Name').fill('Ada Byron');
  await field(page, 'E-mail address').fill(newEmail('ada'));
  await field(page, 'Password').fill(PASSWORD);
  await audit(page, 'sign-up');
  await button(page, 'Sign up').click();

  await expect(link(page, COAL)).toBeVisible();
  await audit(page, 'scenarios');
  await link(page, COAL).click();
  await expect(field(page, 'Target availability')).toHaveValue('0.99');
  await audit(page, 'scenario');
  await button(page, 'Solve').click();

  await expect(page.getByText('Proved optimal').first()).toBeVisible();
  await expect(figure(page, 'Cost')).toHaveText('15.870');
  await expect(figure(page, 'Availability')).toHaveText('0.992114');
  await expect(page.getByRole('region', { name: 'Block diagram' })).toContainText('Stacker-reclaimers');
  await expect(page.getByRole('table', { name: 'Bill of materials' }).getByRole('row').last()).toContainText(
    '15.870',
  );
  await audit(page, 'run');
  const firstRun = page.url();

  await link(page, COAL).first().click();
  await field(page, 'Target availability').fill('0.975');
  await button(page, 'Save and solve').click();
  await expect(figure(page, 'Cost')).toHaveText('12.855');
  const secondRun = page.url();

  await page.goto('about:blank');
  await server.stop();
  await server.start();

  await page.goto(firstRun);
  await expect(figure(page, 'Cost')).toHaveText('15.870');
  await page.goto(secondRun);
  await expect(figure(page, 'Cost')).toHaveText('12.855');
  await link(page, COAL).first().click();
  await expect(field(page, 'Target availability')).toHaveValue('0.975');
});
