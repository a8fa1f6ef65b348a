import { reportInto, type Fault } from '@redoubt/solver';
import { valueAt } from '@/lib/json';
import { ambiguityOf } from '@/lib/typed-number';
import { capitalise } from '@/lib/words';

/** The pages' words for the document's field names, which people who never see the JSON would not know. */
const LABELS = new Map(
  Object.entries({
    minUnits: 'fewest units',
    maxUnits: 'most units',
    maxUnitsPerPeriod: 'most units per period',
    missionTime: 'mission time',
    interestRate: 'interest rate',
    failureRate: 'failure rate',
    repairRate: 'repair rate',
    commonCause: 'common cause β',
    errorFactor: 'error factor',
    fromUnits: 'from units',
    partNumber: 'part number',
    mtbf: 'MTBF',
    mttr: 'MTTR',
    weibull: 'Weibull',
    limits: 'limit on',
    weights: 'weight of',
    labels: 'unit of',
    units: 'unit of',
    uses: '',
    resources: '',
  }),
);

/** "limit on cost" for `limits.cost`. What follows a group of resources is a person's own name. */
export function fieldLabel(keys: readonly string[]): string {
  const groups = ['uses', 'limits', 'weights', 'labels', 'resources'];
  return keys
    .map((key, at) => (groups.includes(keys[at - 1]) ? key : (LABELS.get(key) ?? key)))
    .filter(Boolean)
    .join(' ');
}

const FIELD_NAME =
  /"(?:[^"\\]|\\.)*"|\b(?:(?:uses|limits|weights|labels|weibull|standby|availability|failureRate|repairRate)\.\S+|[a-z]+[A-Z]\w*|mtbf|mttr)/g;

/** One of the solver's messages, with the pages' words for the fields that it names. */
export function withFieldLabels(message: string): string {
  return message.replace(FIELD_NAME, (name) => (name.startsWith('"') ? name : fieldLabel(name.split('.'))));
}

export interface WordedFault extends Fault {
  /** The message without its place, to stand at the field itself. */
  cause: string;
}

export function wordFault(document: unknown, { path, message }: Fault): WordedFault {
  const probe: Fault[] = [];
  reportInto(probe, document)(path, '');
  const place = message.startsWith(probe[0].message) ? probe[0].message : '';
  const plain = withFieldLabels(message.slice(place.length).replace(' "" ', ' '));
  const ambiguity = ambiguityOf(valueAt(document, path));
  const cause = ambiguity ? plain.replace(/"[^"]*" must be a (whole )?number.*/, ambiguity) : plain;
  return { path, message: place ? place + cause : capitalise(cause), cause: capitalise(cause) };
}
