import type { ReactNode } from 'react';
import { FormList, FormNumber } from '@/features/problems/form';
import type { Path } from '@/lib/json';

export const DISCOUNTS_HINT =
  'The last step reached by the count of one component bought at once sets the price of all those units.';

export function DiscountsField({ path }: { path: Path }): ReactNode {
  return (
    <FormList path={path} noun="discount step" optional create={() => ({})}>
      {(step) => (
        <>
          <FormNumber path={[...step, 'fromUnits']} label="From units" />
          <FormNumber path={[...step, 'factor']} label="Share of the price paid" percent />
        </>
      )}
    </FormList>
  );
}
