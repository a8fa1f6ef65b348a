const CURRENCY_CODES: Record<string, string[]> = {
  EUR: ['€', 'euro', 'euros'],
  USD: ['us$'],
  GBP: ['£'],
  INR: ['₹', 'rs', 'rs.'],
  KRW: ['₩'],
  RUB: ['₽'],
  PLN: ['zł'],
  CZK: ['kč'],
  BRL: ['r$'],
  CAD: ['c$', 'ca$'],
  AUD: ['a$', 'au$'],
};
const OTHER_CODES = 'JPY CNY RMB CHF SEK NOK DKK NZD ZAR MXN SGD HKD AED SAR TRY HUF ILS'.split(' ');
const CURRENCIES = new Map<string, string>([
  ...Object.entries(CURRENCY_CODES).flatMap(([code, signs]) =>
    [code.toLowerCase(), ...signs].map((sign): [string, string] => [sign, code]),
  ),
  ...OTHER_CODES.map((code): [string, string] => [code.toLowerCase(), code]),
  ['kr', 'kr'],
  ['kr.', 'kr'],
]);
/** Signs that several currencies share. */
const SHARED_SIGNS = new Map([
  ['$', ['USD', 'CAD', 'AUD', 'NZD', 'MXN', 'SGD', 'HKD', 'BRL']],
  ['¥', ['JPY', 'CNY', 'RMB']],
  ['kr', ['SEK', 'NOK', 'DKK']],
]);

function currencyOf(label: string): string | undefined {
  return CURRENCIES.get(label.toLowerCase()) ?? (/^\p{Sc}$/u.test(label) ? label : undefined);
}

export function isCurrency(label: string): boolean {
  return currencyOf(label) !== undefined;
}

const HOURS_IN = new Map<string, number>(
  (
    [
      [1 / 3600, 's sec secs second seconds'],
      [1 / 60, 'min mins minute minutes'],
      [1, 'h hr hrs hour hours std stunden heures horas'],
      [24, 'd day days tage jours'],
      [168, 'wk wks week weeks'],
      [730, 'mo month months'],
      [1000, 'kh khr khrs'],
      [8760, 'a y yr yrs year years annum jahre ans'],
    ] as const
  ).flatMap(([hours, names]) => names.split(' ').map((name): [string, number] => [name, hours])),
);

/** The hours in a unit of time such as `days` or `10^6 h`, if it is one. A year has 8,760. */
export function hoursIn(unit: string): number | undefined {
  const match = /^(?:(10\^\d|1e\d|10+(?:,000)*|1(?:,000)+|thousand|million|billion)\s*)?([a-z]+)\.?$/.exec(
    unit.toLowerCase().replace(/^in /, ''),
  );
  const hours = match && HOURS_IN.get(match[2]);
  if (!hours) return undefined;
  const count = (match[1] ?? '1').replace('10^', '1e').replaceAll(',', '');
  return hours * ({ thousand: 1e3, million: 1e6, billion: 1e9 }[count] ?? Number(count));
}

/** The unit of time that a rate is counted in: `1/h`, `per hour` and `failures/h` all give `h`. */
export function timeOfRate(unit: string): string {
  if (/^fits?$/i.test(unit)) return '10^9 h';
  if (/^fpmh$/i.test(unit)) return '10^6 h';
  return unit
    .replace(/^(1|f|occ\.?|failures?|repairs?|events?)?\s*(\/|per\b)\s*/i, '')
    .replace(/\s*\^?[-−⁻][1¹]$/, '');
}

export function sameUnit(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [currencyOf(a), currencyOf(b)];
  if (first && second) {
    const shares = (sign: string, code: string) => SHARED_SIGNS.get(sign)?.includes(code) ?? false;
    return first === second || shares(first, second) || shares(second, first);
  }
  if (hoursIn(a) !== undefined && hoursIn(a) === hoursIn(b)) return true;
  // "mW" and "MW" differ, but nobody means anything by the case of "Kg".
  const isMilliOrMega = a[0] !== b[0] && /^m/i.test(a);
  return !isMilliOrMega && a.toLowerCase() === b.toLowerCase();
}

export function isPercent(unit: string | undefined): boolean {
  return unit !== undefined && /^(in )?(%|percent|per cent|pct|percentage)( of .*)?$/i.test(unit);
}

const MEASURES =
  /^([kmg]?(w|wh|va|var)|hp|[km]?g|t|tons?|tonnes?|lbs?|l|litres?|liters?|c?m[23²³]?|ft[23³]|tph|gpm|pu|fit|fpmh|k€|k\$|m€|m\$|k(eur|usd)|m(eur|usd)|(t|kg|l|m3|m³)\/(h|s|d|min))$/i;

/** Whether a word that ends a header without brackets ("capacity_MW") is a unit. */
export function isKnownUnit(word: string): boolean {
  return (
    MEASURES.test(word) || isCurrency(word) || isPercent(word) || hoursIn(timeOfRate(word)) !== undefined
  );
}
