export { formatClipboard, parseClipboard } from './clipboard.js';
export { formatDiscounts, formatStates, parseDiscounts, parseStates } from './lists.js';
export { detectDecimalMark, parseNumber, type DecimalMark, type Parsed } from './numbers.js';
export { cleanName, cleanText, columnLetter, isMissing, type Cell } from './text.js';
export * from './fields.js';
