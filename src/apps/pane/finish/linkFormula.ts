import { absoluteAddress, type Area, areaAddress, cellAddress } from "../../../core/address";
import { InputError } from "../../../core/inputError";
import type { Plan } from "../../../core/plan/plan";
import { PLAYER_FIELD_KEYS, type Player } from "../../../core/plan/playerFields";
import type { Host } from "../../../hosts/host";
import { skippedSentence } from "../../../hosts/niceties";
import { readSettingCells, readTablePlan } from "../../../input/allocation/readAllocation";
import { columnRows, settingRows } from "../../../input/allocation/stateSettings";
import { describeLinkedCells } from "../../../sheets/linkedCells";
import type { Job } from "../work/useActivity";

/** The user's own cells, from the header row to the last player. */
export interface OwnTable {
  readonly sheet: string;
  readonly area: Area;
}

function hasSameFigures(first: Player, second: Player | undefined): boolean {
  const weightsOf = (player?: Player): string => player?.weights?.join() ?? "";
  return PLAYER_FIELD_KEYS.every((field) => first[field] === second?.[field]) && weightsOf(first) === weightsOf(second);
}

/**
 * Puts ALLOCATE beside the user's table. The formula reads cells more strictly than the wizard does, and they may have
 * been edited since, so it is written only once it is seen to read the figures that were previewed.
 */
export async function linkFormula(host: Host, job: Job, plan: Plan, { sheet, area }: OwnTable): Promise<string> {
  const { rows } = await host.readReference(absoluteAddress(area), sheet);
  const header = rows[0].map((cell) => String(cell ?? "").trim());
  const settings = [...columnRows(plan, header), ...settingRows(plan)];
  const refuse = (reason: string): never => {
    throw new InputError(
      `A formula over ${areaAddress(area)} would not give these shares. ${reason} ` +
        "Correct the table and press Read again under Data, or insert the sheet instead.",
    );
  };
  try {
    const { players } = (await job.run(readTablePlan(rows, plan, readSettingCells(settings)))).plan;
    const other = plan.players.find((player, index) => !hasSameFigures(player, players[index]));
    if (other) throw new InputError(`It reads other figures for "${other.name}".`);
    if (players.length > plan.players.length) throw new InputError("It finds more rows.");
  } catch (error) {
    if (error instanceof InputError) refuse(error.message);
    throw error;
  }
  let column = 0;
  const skipped = await host.addBeside(sheet, (free) => describeLinkedCells(plan, area, settings, (column = free)));
  const at = cellAddress({ row: area.row, column });
  return `Added the formula in ${at} of "${sheet}", with its summary to the right, and its settings below the table. ${skippedSentence(skipped)}`.trim();
}
