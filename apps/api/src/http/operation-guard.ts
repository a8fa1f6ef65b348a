import type { RequestHandler } from 'express';
import { type DocumentNode, getOperationAST, GraphQLError, parse } from 'graphql';
import { checkRepeats, checkSize, checkText } from '../graphql/limits.js';
import { schema } from '../graphql/schema.js';
import { noteInLog } from '../monitoring/request-log.js';
import { Refusal } from '../refusal.js';
import { HttpError } from './errors.js';

const MOST_REMEMBERED = 500;
const LONGEST_REMEMBERED = 20_000;

/** Applies the limits on an operation before Apollo or the subscription server sees it, so that both have the same. */
export function guardOperation(): RequestHandler {
  const remembered = new Map<string, DocumentNode>();

  function read(query: string): DocumentNode {
    let document = remembered.get(query);
    if (document) return document;
    checkText(query);
    checkRepeats((document = parse(query, { noLocation: true })));
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    if (query.length <= LONGEST_REMEMBERED) remembered.set(query, document);
    return document;
  }

  return (request, response, next) => {
    const { query, variables, operationName } = request.method === 'GET' ? request.query : request.body;
    if (typeof query !== 'string') return next();
    try {
      const document = read(query);
      const cost = checkSize(
        schema,
        document,
        typeof variables === 'string' ? JSON.parse(variables) : variables,
      );
      const operation = getOperationAST(document, typeof operationName === 'string' ? operationName : null);
      const fields = operation?.selectionSet.selections.flatMap((each) =>
        'name' in each ? each.name.value : [],
      );
      const title = (operation?.name?.value ?? fields?.join(' '))?.slice(0, 100);
      noteInLog(response, { operation: operation?.operation, operationName: title, cost });
    } catch (error) {
      if (error instanceof Refusal) throw new HttpError(400, error.errors[0].code, error.message);
      if (error instanceof SyntaxError)
        throw new HttpError(400, 'BAD_REQUEST', 'The variables are not JSON.');
      // The servers report a syntax error themselves, with its place.
      if (!(error instanceof GraphQLError)) throw error;
    }
    next();
  };
}
