export interface Column {
  cost: number;
  entries: number[];
}

const PIVOT_TOLERANCE = 1e-11;

/** A small dense linear program, min cost·x with A·x = b and x ≥ 0, that takes new columns between solves. */
export class Simplex {
  private readonly columns: Column[] = [];
  private readonly basisCosts: number[];
  private readonly inverse: number[][];

  /** Starts from the identity as its basis; `values` is b. */
  constructor(readonly values: number[]) {
    this.basisCosts = values.map(() => 0);
    this.inverse = values.map((_, i) => values.map((_, j) => (i === j ? 1 : 0)));
  }

  get objective(): number {
    return this.values.reduce((total, value, i) => total + value * this.basisCosts[i], 0);
  }

  /** Adds a column, and puts it into the basis at `row` if that is given. */
  add(column: Column, row?: number): void {
    this.columns.push(column);
    if (row !== undefined) this.pivot(column, this.inBasis(column), row);
  }

  duals(): number[] {
    const size = this.values.length;
    const duals = new Array<number>(size).fill(0);
    for (let i = 0; i < size; i++) {
      const cost = this.basisCosts[i];
      if (cost !== 0) for (let j = 0; j < size; j++) duals[j] += cost * this.inverse[i][j];
    }
    return duals;
  }

  /** Pivots until no column improves. Returns how many pivots that took. */
  optimise(tolerance: number): number {
    const size = this.values.length;
    for (let pivots = 0; ; pivots++) {
      const duals = this.duals();
      let entering: Column | undefined;
      let steepest = -tolerance;
      for (const column of this.columns) {
        let reduced = column.cost;
        for (let j = 0; j < size; j++) reduced -= duals[j] * column.entries[j];
        if (reduced < steepest) {
          steepest = reduced;
          entering = column;
        }
      }
      // The cap ends cycling. Any multipliers give a valid bound, so stopping early costs only strength.
      if (!entering || pivots > 4 * size) return pivots;
      const direction = this.inBasis(entering);
      const row = this.leavingRow(direction);
      if (row < 0) return pivots;
      this.pivot(entering, direction, row);
    }
  }

  private leavingRow(direction: number[]): number {
    let row = -1;
    let least = Infinity;
    for (let i = 0; i < direction.length; i++) {
      if (direction[i] <= PIVOT_TOLERANCE) continue;
      const ratio = Math.max(0, this.values[i]) / direction[i];
      if (ratio < least || (ratio === least && direction[i] > direction[row])) {
        least = ratio;
        row = i;
      }
    }
    return row;
  }

  private inBasis({ entries }: Column): number[] {
    return this.inverse.map((line) => {
      let total = 0;
      for (let j = 0; j < line.length; j++) total += line[j] * entries[j];
      return total;
    });
  }

  private pivot(column: Column, direction: number[], row: number): void {
    const { inverse, values } = this;
    const line = inverse[row];
    for (let j = 0; j < line.length; j++) line[j] /= direction[row];
    values[row] /= direction[row];
    for (let i = 0; i < values.length; i++) {
      if (i === row || direction[i] === 0) continue;
      for (let j = 0; j < line.length; j++) inverse[i][j] -= direction[i] * line[j];
      values[i] -= direction[i] * values[row];
    }
    this.basisCosts[row] = column.cost;
  }
}
