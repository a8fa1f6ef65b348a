import {
  formatAmount,
  formatAvailability,
  resourcesOf,
  type CatalogProblem,
  type Problem,
  type Purchase,
  type RateChoice,
  type ReliabilityChoice,
} from '@redoubt/solver';
import type { ReactNode } from 'react';
import { measureOf, unitOf, withUnit } from '@/features/problems/vocabulary';
import { capitalise } from '@/lib/words';
import { Badge } from '@/ui/badge';
import { Table, Td, Th } from '@/ui/table';
import { designLines, versionLabel } from './design-lines';
import { formatUnitChances } from './stages';

const formatChange = (factor: number): string =>
  `${factor < 1 ? '−' : '+'}${+Math.abs(100 - 100 * factor).toFixed(2)}%`;

interface BillProps {
  problem: CatalogProblem;
  design: Purchase[];
  earlier?: Purchase[][];
}

/** What to buy for a design, or for one period of a plan, at that period's prices. */
export function BillOfMaterials({ problem, design, earlier }: BillProps): ReactNode {
  const resources = resourcesOf(problem);
  const subsystems = designLines(problem, design, earlier);
  const lines = subsystems.flat();
  const hasCapacity = lines.some((line) => line.version.capacity !== undefined);
  const hasInstalled = lines.some((line) => line.installed > 0);
  const hasCost = resources.includes('cost');
  const sum = (amounts: number[]): string => formatAmount(amounts.reduce((a, b) => a + b, 0));
  return (
    <Table label="Bill of materials">
      <thead>
        <tr>
          <Th>Subsystem</Th>
          <Th>Component</Th>
          {hasCapacity && (
            <Th numeric secondary>
              {withUnit('Capacity', unitOf(problem, 'capacity'))}
            </Th>
          )}
          <Th numeric secondary>
            {capitalise(measureOf(problem))}
          </Th>
          {hasCost && (
            <Th numeric secondary>
              Unit cost
            </Th>
          )}
          {hasInstalled && <Th numeric>Installed</Th>}
          <Th numeric>Buy</Th>
          {resources.map((name) => (
            <Th key={name} numeric>
              {withUnit(capitalise(name), unitOf(problem, name))}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {subsystems.map((own, index) =>
          own.map((line, row) => (
            <tr key={`${index} ${line.version.name}`}>
              {row === 0 && (
                <Th scope="row" rowSpan={own.length} className="align-top">
                  {problem.subsystems[index].name}
                </Th>
              )}
              <Td className="pl-3!">{versionLabel(line.version.name)}</Td>
              {hasCapacity && (
                <Td numeric secondary>
                  {line.version.capacity === undefined ? '–' : formatAmount(line.version.capacity)}
                </Td>
              )}
              <Td numeric secondary>
                {formatUnitChances(line)}
              </Td>
              {hasCost && (
                <Td numeric secondary>
                  {line.discountFactor !== 1 && (
                    <Badge tone="accent">{formatChange(line.discountFactor)}</Badge>
                  )}{' '}
                  {formatAmount(line.unitCost)}
                </Td>
              )}
              {hasInstalled && <Td numeric>{line.installed}</Td>}
              <Td numeric className="font-medium">
                {line.bought}
              </Td>
              {resources.map((name) => (
                <Td key={name} numeric>
                  {formatAmount(line.totals.get(name) ?? 0)}
                </Td>
              ))}
            </tr>
          )),
        )}
      </tbody>
      <tfoot>
        <tr>
          <Td colSpan={2}>Total</Td>
          <Td secondary colSpan={1 + Number(hasCapacity) + Number(hasCost)} />
          {hasInstalled && <Td numeric>{sum(lines.map((line) => line.installed))}</Td>}
          <Td numeric>{sum(lines.map((line) => line.bought))}</Td>
          {resources.map((name) => (
            <Td key={name} numeric>
              {sum(lines.map((line) => line.totals.get(name) ?? 0))}
            </Td>
          ))}
        </tr>
      </tfoot>
    </Table>
  );
}

/** For the allocation kinds there is nothing to pick from a list: the design is what to ask of suppliers. */
export function Specification({
  problem,
  design,
}: {
  problem: Problem;
  design: (ReliabilityChoice | RateChoice)[];
}): ReactNode {
  const headings =
    problem.kind === 'rate-allocation' ? ['Failure rate λ', 'Repair rate μ'] : ['Unit reliability'];
  const figuresOf = (choice: ReliabilityChoice | RateChoice): string[] =>
    'availability' in choice
      ? [formatAvailability(choice.availability)]
      : [choice.failureRate, choice.repairRate].map((rate) => String(+rate.toPrecision(6)));
  return (
    <Table label="Specification">
      <thead>
        <tr>
          <Th>Subsystem</Th>
          {['Units', ...headings].map((heading) => (
            <Th key={heading} numeric>
              {heading}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {design.map((choice, index) => (
          <tr key={index}>
            <Th scope="row">{problem.subsystems[index].name}</Th>
            {[choice.units, ...figuresOf(choice)].map((figure, column) => (
              <Td key={column} numeric>
                {figure}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
