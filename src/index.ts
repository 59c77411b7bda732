export { InputError } from "./core/inputError";
export { allocate } from "./apps/library/allocation";
export type {
  AllocatedPlayer,
  Allocation,
  AllocationCure,
  AllocationSettings,
  AllocationTable,
  AllocationTotal,
  AllocationWarning,
  TableCell,
} from "./apps/library/allocation";
export { blend, bound, divideByRule, gini, round } from "./apps/library/amounts";
export { curve, divide, explain } from "./apps/library/division";
export type { CurvePoint, Division, Explanation, RuleComparison } from "./apps/library/division";
export type { DivisionInput } from "./apps/library/input";
export { sensitivity } from "./apps/library/sensitivity";
export type { PlayerSensitivity, Sensitivity, SensitivityNote } from "./apps/library/sensitivity";
export type { BlendMethod } from "./core/model/blend";
export type { ClaimRule } from "./core/model/claims";
export { Infeasible } from "./core/model/infeasible";
export type { UtilityName } from "./core/model/problem";
export type { RoundingMethod } from "./core/model/round";
export type { Summary } from "./core/plan/summary";
export type { WarningCode } from "./core/plan/settings";
