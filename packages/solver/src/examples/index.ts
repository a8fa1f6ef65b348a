import type { Problem } from '../problem/schema.js';
import { parseProblem } from '../problem/validate.js';
import coalBrownfield from './systems/coal-brownfield.json' with { type: 'json' };
import coalGreenfield from './systems/coal-greenfield.json' with { type: 'json' };
import elegbede from './systems/elegbede.json' with { type: 'json' };
import fyffe from './systems/fyffe.json' with { type: 'json' };
import gearTrain from './systems/gear-train.json' with { type: 'json' };
import lev4 from './systems/lev4.json' with { type: 'json' };
import lev5 from './systems/lev5.json' with { type: 'json' };
import lis4 from './systems/lis4.json' with { type: 'json' };
import ouz6 from './systems/ouz6.json' with { type: 'json' };
import ratle25 from './systems/ratle25.json' with { type: 'json' };
import ratle5 from './systems/ratle5.json' with { type: 'json' };
import tillman5 from './systems/tillman5.json' with { type: 'json' };

export interface Example {
  id: string;
  problem: Problem;
}

/** The published systems, of all four kinds. Each credits its authors in `source`. */
export const examples: readonly Example[] = Object.entries({
  lev5,
  lev4,
  lis4,
  ouz6,
  fyffe,
  'gear-train': gearTrain,
  'coal-greenfield': coalGreenfield,
  'coal-brownfield': coalBrownfield,
  ratle5,
  ratle25,
  tillman5,
  elegbede,
}).map(([id, document]) => ({ id, problem: parseProblem(document) }));
