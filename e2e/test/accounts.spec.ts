import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Page } from '@playwright/test';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, field, heading, link } from '../support/pages.js';
import { PASSWORD } from '../support/person.js';
import { REDOUBT } from '../support/server.js';

async function signIn(page: Page, email: string, password: string): Promise<void> {
  await field(page, 'E-mail address').fill(email);
  await field(page, 'Password').fill(password);
  await button(page, 'Sign in').click();
}

test('a changed password replaces the old one, and signing in returns to the page asked for', async ({
  signUp,
  watch,
}) => {
  watch.allow(/status of 40[01].*\/api\/auth\//);
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('account');
  await field(page, 'Name').fill('Ada Lovelace');
  await button(page, 'Save name').click();
  await expect(button(page, 'Account: Ada Lovelace')).toBeVisible();

  await field(page, 'Current password').fill('not my password');
  await field(page, 'New password').fill('a brand new secret');
  await button(page, 'Change password').click();
  await expect(page.getByText('The current password is wrong.')).toBeVisible();
  await audit(page, 'account');
  await field(page, 'Current password').fill(PASSWORD);
  await button(page, 'Change password').click();
  await expect(page.getByText('Your password is changed.')).toBeVisible();

  await chooseFromMenu(page, /^Account/, 'Sign out');
  await expect(heading(page)).toHaveText('Sign in');
  await ada.open('catalogs');
  await signIn(page, ada.email, PASSWORD);
  await expect(page.getByText('The e-mail address or the password is wrong.')).toBeVisible();
  await signIn(page, ada.email, 'a brand new secret');
  await expect(heading(page)).toHaveText('Catalogs');
});

test('without mail, the page points to the operator, whose command gives a new password', async ({
  signUp,
  page,
  server,
}) => {
  const { email } = await signUp('Ada');
  await page.goto('/sign-in');
  await link(page, 'Forgot your password?').click();
  await expect(page.getByText('This server sends no e-mail')).toBeVisible();
  await audit(page, 'forgot-password');

  const { stdout } = await promisify(execFile)(process.execPath, [REDOUBT, 'reset-password', email], {
    env: server.env,
  });
  await link(page, 'Back to signing in').click();
  await signIn(page, email, stdout.trim().split(' ').at(-1)!);
  await expect(heading(page)).toHaveText('Scenarios');
});

test('the chosen colours last through a reload', async ({ signUp }) => {
  const ada = await signUp('Ada');
  await ada.open('scenarios');
  const body = ada.page.locator('body');
  await expect(body).toHaveCSS('background-color', 'rgb(246, 247, 248)');
  await chooseFromMenu(ada.page, /^Account/, 'Dark');
  await expect(body).toHaveCSS('background-color', 'rgb(15, 18, 21)');
  await ada.page.reload();
  await expect(body).toHaveCSS('background-color', 'rgb(15, 18, 21)');
});
