import { expect, it } from 'vitest';
import { readConfigurations } from '../src/index.js';
import { faultsOf, valueOf } from './helpers.js';

const choice = (units, failureRate, repairRate) => ({ units, failureRate, repairRate });
const configurations = [
  { name: 'P', cost: 120.5, design: [choice(2, 0.001, 0.25), choice(1, 0.002, 0.5)] },
  { name: 'Q', cost: 99, design: [choice(3, 0.004, 0.2), choice(2, 0.0005, 0.1)] },
];
const wide = 'P,2,0.001,0.25,1,0.002,0.5,120.5\nQ,3,0.004,0.2,2,0.0005,0.1,99';
const long = 'configuration,subsystem,units,MTBF (h),repair rate (1/h),total cost\n';

it.each([
  [`name,k1,lambda1,mu1,k2,λ₂,μ_2,cost\n${wide}`, ['Subsystem 1', 'Subsystem 2']],
  [
    `plant,Feed pumps units,Feed pumps failure rate (1/h),Feed pumps repair rate,units: Fans,lambda Fans,Fans mu,price\n${wide}`,
    ['Feed pumps', 'Fans'],
  ],
  [`${long}P,A,2,1000,0.25,120.5\n,B,1,500,0.5,\nQ,B,2,2000,0.1,99\nQ,A,3,250,0.2,99`, ['A', 'B']],
])('reads %j', async (file, subsystems) => {
  expect(await valueOf(readConfigurations(file))).toEqual({ subsystems, configurations });
});

it.each([
  ['k1,lambda1,mu1,k2,lambda2,cost\n1,1,1,1,1,1', 'Row 1: no column gives the repair rate of "2"'],
  ['units,lambda,mu,cost\n1.5,1,1,1', 'Row 2, column A (units): 1.5 must be a whole number'],
  ['units,lambda,mu,cost\n1,0,1,1', 'Row 2, column B (lambda): 0 must be above 0'],
  [`${long}P,A,1,1,1,5\nP,B,1,1,1,6`, 'Row 3, column F (total cost): this differs from row 2'],
  [`${long}P,A,1,1,1,5\nP,B,1,1,1,5\nQ,A,1,1,1,5`, 'Row 4, column A (configuration): "Q" has no row for "B"'],
])('refuses %j', async (file, message) => {
  expect((await faultsOf(readConfigurations(file)))[0].message).toContain(message);
});
