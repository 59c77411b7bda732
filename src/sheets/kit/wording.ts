import type { RoundingMethod } from "../../core/model/round";

export const PAPER =
  "Park, Kim, Ghim and Kim, “The Boltzmann fair division for distributive justice”, Scientific Reports 12:16179 (2022)";

export const METHOD_LABELS: Readonly<Record<RoundingMethod, string>> = {
  "largest-remainder": "Largest remainder",
  "sainte-lague": "Sainte-Laguë",
  dhondt: "D'Hondt",
  "huntington-hill": "Huntington-Hill",
  adams: "Adams",
};
