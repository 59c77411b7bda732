import type { Area } from "../../core/address";
import { call, keepingBlanks, type Term } from "../kit/formulas";
import type { Players } from "../live/players";

/** The paper's steps as BOLTZ calls. All state one problem in the same way, so the add-in solves it once. */
export interface Calls {
  betaStar(): string;
  probabilities(beta: Term): string;
  divide(beta: Term): string;
  /** Without `betas`, the function chooses them. */
  curve(betas?: Term): string;
  totalUtility(shares: Area): string;
}

export function callsOn({ keys: [contribution, need], weights }: Players, total: Area): Calls {
  const problem = [contribution, need, total, weights];
  return {
    betaStar: () => call("BOLTZ.BETASTAR", ...problem),
    // A contribution that older Excel passes as 0 for a blank would be one more player.
    probabilities: (beta) => call("BOLTZ.PROB", keepingBlanks(contribution), beta, weights),
    divide: (beta) => call("BOLTZ.DIVIDE", ...problem, beta),
    curve: (betas) => call("BOLTZ.CURVE", ...problem, betas ?? null),
    totalUtility: (shares) => `SUM(${call("BOLTZ.UTILITY", keepingBlanks(shares), need)})`,
  };
}
