import {
  validateProblem,
  type CatalogProblem,
  type CatalogSubsystem,
  type Problem,
  type ProblemKind,
  type Version,
} from '@redoubt/solver';
import {
  candidatesOf,
  DEFAULT_MAX_UNITS,
  fromSubsystems,
  type CatalogContent,
  type Category,
} from '@redoubt/tables/catalog';
import { wordFault, type WordedFault } from '@/features/problems/field-labels';
import { unitOf } from '@/features/problems/vocabulary';
import { diffDocuments, type Change } from '@/features/revisions/changes';
import type { CatalogPinInput, ScenarioRevisionContentFragment } from '@/generated/graphql';
import { withValueAt } from '@/lib/json';

/** The catalog that a subsystem's components come from. */
export interface Pin {
  id: string;
  title: string;
  revision: number;
  category: string;
}

/**
 * What the editor works on: the problem document, with each pin inside its subsystem so that it follows a
 * renaming, a move or a merge. While it is edited, a number may be missing or still be text.
 */
export type Model = Problem & { subsystems: { catalog?: Pin }[] };
export type ModelSubsystem = CatalogSubsystem & { catalog?: Pin };

export function toModel({ document, pins }: ScenarioRevisionContentFragment): Model {
  const problem = document as Problem;
  const pinOf = new Map(
    pins.map((pin): [string, Pin] => [
      pin.subsystem,
      { id: pin.catalogId, title: pin.catalogName, revision: pin.revisionNumber, category: pin.category },
    ]),
  );
  const subsystems = problem.subsystems.map((each) => withValueAt(each, ['catalog'], pinOf.get(each.name)));
  return { ...problem, subsystems } as Model;
}

function documentOf(model: Model): Problem {
  return {
    ...model,
    subsystems: model.subsystems.map((each) => withValueAt(each, ['catalog'], undefined)),
  } as Problem;
}

/** The model as the API's mutations take it. */
export function inputOf(model: Model): { document: Problem; pins: CatalogPinInput[] } {
  const pins = (model.subsystems as ModelSubsystem[]).flatMap(({ name, catalog }) =>
    catalog
      ? {
          subsystem: name,
          catalogId: catalog.id,
          revisionNumber: catalog.revision,
          category: catalog.category,
        }
      : [],
  );
  return { document: documentOf(model), pins };
}

export function faultsOf(model: Model): WordedFault[] {
  const document = documentOf(model);
  const validation = validateProblem(document);
  return validation.ok ? [] : validation.faults.map((fault) => wordFault(document, fault));
}

export function unusedName(stem: string, taken: readonly { name: string }[], from = 1): string {
  const names = new Set(taken.map(({ name }) => name));
  let number = from;
  while (names.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

const STARTING_RULES = {
  redundancy: { maxUnits: DEFAULT_MAX_UNITS, versions: [] },
  expansion: { maxUnitsPerPeriod: 5, versions: [] },
  'reliability-allocation': { maxUnits: DEFAULT_MAX_UNITS, beta: 1.5 },
  'rate-allocation': { maxUnits: DEFAULT_MAX_UNITS, failureRate: {}, repairRate: {} },
};

export function blankSubsystem(kind: ProblemKind, name: string): ModelSubsystem {
  return { name, ...STARTING_RULES[kind] } as ModelSubsystem;
}

export const HOURS_A_YEAR = 8760;
export const STARTING_DEMAND = [{ level: 100, duration: HOURS_A_YEAR }];

export function blankModel(kind: ProblemKind): Model {
  const own = {
    redundancy: {},
    expansion: { mixing: false, interestRate: 0.05, periods: [{ year: 0, demand: STARTING_DEMAND }] },
    'reliability-allocation': { missionTime: 1000 },
    'rate-allocation': {},
  }[kind];
  return { format: 1, kind, name: '', objective: 'cost', target: 0.99, ...own, subsystems: [] } as Model;
}

/** The subsystem with a category's components in place of its own. Its installed units are its own, and stay. */
export function drawingOn(subsystem: ModelSubsystem, category: Category, pin: Pin): ModelSubsystem {
  const { discounts, versions } = candidatesOf(category);
  const owned = new Map(subsystem.versions.map(({ name, installed }) => [name, installed]));
  const withInstalled = (version: Version): Version =>
    withValueAt(version, ['installed'], owned.get(version.name) ?? version.installed);
  return withValueAt(
    { ...subsystem, catalog: pin, versions: versions.map(withInstalled) },
    ['discounts'],
    discounts,
  );
}

function labelsOf({ currency, units }: CatalogContent): [string, string][] {
  const offered = { ...units?.resources, cost: currency, capacity: units?.capacity, time: units?.time };
  return Object.entries(offered).filter((entry): entry is [string, string] => Boolean(entry[1]));
}

/** The catalog's units and currency, wherever the scenario has none of its own. */
export function withLabelsOf(model: Model, catalog: CatalogContent): Model {
  return withValueAt(model, ['labels'], { ...Object.fromEntries(labelsOf(catalog)), ...model.labels });
}

/** Where the catalog's figures are in other units than the scenario's. Nothing converts them. */
export function unitClashes(model: Model, catalog: CatalogContent): string[] {
  return labelsOf(catalog).flatMap(([quantity, unit]) => {
    const own = unitOf(model, quantity);
    return own && own !== unit
      ? `The catalog gives ${quantity} in ${unit}, but this scenario in ${own}.`
      : [];
  });
}

/** A catalog of what the problem lists, in its units. What this plant has installed is no part of an offer. */
export function catalogOf({ subsystems, labels }: CatalogProblem): CatalogContent {
  const { cost: currency, capacity, time, ...resources } = labels ?? {};
  const offers = subsystems.map((each) => ({
    ...each,
    versions: each.versions.map((version) => withValueAt(version, ['installed'], undefined)),
  }));
  return { ...fromSubsystems(offers), currency, units: { capacity, time, resources } };
}

/** What differs between two models. A catalog's id would tell a person nothing, so it stays out. */
export function diffModels(before: Model, after: Model): Change[] {
  const [old, now] = [before, after].map((model) => ({
    ...model,
    subsystems: model.subsystems.map((each) => withValueAt(each, ['catalog', 'id'], undefined)),
  }));
  return diffDocuments(old, now);
}
