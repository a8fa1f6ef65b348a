import { isMissing } from '../cells/text.js';

/** Stands for the component of a category that has none, so that an export keeps the category. */
export const NO_COMPONENTS = '(no components)';
/** Says that a component uses none of a resource, where an empty cell could be an oversight. */
export const NO_AMOUNT = 'none';
export const DITTO = /^(["”″〃]|-"-|ditto|do\.)$/i;

function hasOtherMeaning(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return bare !== '' && (/^(#|\/\/|```)/.test(bare) || isMissing(bare) || DITTO.test(bare));
}

/** An apostrophe keeps the name of a category or part from being read as a comment, a ditto or "no value". */
export const markLiteral = (name: string): string => (hasOtherMeaning(name) ? `'${name}` : name);

export const unmarkLiteral = (text: string): string =>
  text.startsWith("'") && hasOtherMeaning(text) ? text.slice(1) : text;
