import fc from "fast-check";

// Property tests repeat exactly. Set BOLTZ_SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.BOLTZ_SEED ?? 20220928), includeErrorInReport: true });
