import { existsSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../core/inputError";

/** The address that the build writes wherever Excel needs a whole URL. */
export const DEVELOPMENT_URL = "https://localhost:3000/";

export const MANIFEST = "manifest.xml";
export const METADATA = "functions.json";

/** True for the files that name the site's own address. */
export const holdsAddresses = (file: string): boolean => file === MANIFEST || file === METADATA;

export function isSite(folder: string): boolean {
  return [MANIFEST, METADATA].every((file) => existsSync(path.join(folder, file)));
}

/** `folder`, or else the site that was built along with this command, which runs from lib/. */
export function builtSite(folder = path.resolve(__dirname, "../dist")): string {
  if (!isSite(folder)) throw new InputError(`There is no built site in ${folder}. Run "npm run build" first.`);
  return folder;
}

/** `baseUrl` ends in a slash and needs no escaping in XML or JSON. */
export function rebase(content: Buffer, baseUrl: string): string {
  return content.toString().split(DEVELOPMENT_URL).join(baseUrl);
}
