import {
  formatAmount,
  formatAvailability,
  type CatalogProblem,
  type CatalogSubsystem,
  type Design,
  type Problem,
  type Purchase,
  type RateChoice,
  type ReliabilityChoice,
} from '@redoubt/solver';
import { unitOf } from '@/features/problems/vocabulary';
import { countOf } from '@/lib/words';
import type { Stage, UnitGroup } from './block-diagram';
import { designLines, versionLabel, type DesignLine } from './design-lines';

/** A unit's own figure, without the padding zeros that a system's figure keeps. */
export function formatUnitChances({ chances, version }: Pick<DesignLine, 'chances' | 'version'>): string {
  if (!chances) return countOf(version.states?.length ?? 0, 'state');
  return formatAvailability(chances.up, { unavailability: chances.down }).replace(/^(0\.\d+?)0+$/, '$1');
}

function groupsOf(problem: CatalogProblem, line: DesignLine): UnitGroup[] {
  const { capacity, name } = line.version;
  const size =
    capacity === undefined ? [] : [`${formatAmount(capacity)} ${unitOf(problem, 'capacity') ?? 'cap.'}`];
  const unit = { label: versionLabel(name), detail: [...size, formatUnitChances(line)].join(' · ') };
  return [
    { ...unit, count: line.installed, installed: true },
    { ...unit, count: line.bought },
  ].filter((group) => group.count > 0);
}

function noteOf({ required = 1, standby }: CatalogSubsystem, units: number): string {
  const count = required > 1 ? `${required} of ${units} required` : countOf(units, 'unit');
  return standby ? `${count}, cold standby` : count;
}

/** What the block diagram draws for a design of any kind. For a period of a plan, pass the `earlier` ones. */
export function stagesOf(problem: Problem, design: Design, earlier: Purchase[][] = []): Stage[] {
  if (problem.kind === 'redundancy' || problem.kind === 'expansion') {
    return designLines(problem, design as Purchase[], earlier).map((lines, index) => {
      const subsystem = problem.subsystems[index];
      const units = lines.reduce((sum, line) => sum + line.bought + line.installed, 0);
      const groups = lines.flatMap((line) => groupsOf(problem, line));
      return { name: subsystem.name, note: noteOf(subsystem, units), groups };
    });
  }
  return (design as (ReliabilityChoice | RateChoice)[]).map((choice, index) => {
    const unit =
      'availability' in choice
        ? { label: 'Unit', detail: `r ${formatAvailability(choice.availability)}` }
        : { label: `λ ${formatAmount(choice.failureRate)}`, detail: `μ ${formatAmount(choice.repairRate)}` };
    return {
      name: problem.subsystems[index].name,
      note: countOf(choice.units, 'unit'),
      groups: [{ ...unit, count: choice.units }],
    };
  });
}
