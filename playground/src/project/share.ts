// A project in a URL's fragment: `#v1.`, then its JSON, deflated, in base64url. The zlib format ends in a
// checksum, so a link that was cut or changed is noticed.
import { bytesToString, stringToBytes } from "../../../src/service/text.js";
import { isProject, type Project } from "./project.js";

const VERSION = "1";
/** Of the JSON. It keeps a short link from unpacking to gigabytes. */
const MAX_BYTES = 1024 * 1024;

/** Its message is for the user. */
export class LinkError extends Error {}

function damaged(): LinkError {
  return new LinkError("This link is damaged, so its program cannot be read. Was all of it copied?");
}

async function transform(bytes: Uint8Array, through: GenericTransformStream): Promise<string> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough<Uint8Array>(through).getReader();
  let result = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    result += bytesToString(chunk.value);
    if (result.length <= MAX_BYTES) continue;
    await reader.cancel();
    throw new LinkError("This link holds more than the 1 MiB that the playground opens.");
  }
  return result;
}

export async function toFragment(project: Project): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(project));
  if (json.length > MAX_BYTES) {
    throw new LinkError("This program and its input are too large for a link, which holds 1 MiB.");
  }
  const base64 = btoa(await transform(json, new CompressionStream("deflate")));
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function fromFragment(fragment: string): Promise<Project> {
  const [, version, payload] = /^#v(\d{1,6})\.(.*)$/.exec(fragment) ?? [];
  if (version === undefined) throw damaged();
  if (version !== VERSION) {
    throw new LinkError(`This link is in format ${version}, but this playground reads format ${VERSION}.`);
  }
  try {
    const packed = stringToBytes(atob(payload.replaceAll("-", "+").replaceAll("_", "/")));
    const json = stringToBytes(await transform(packed, new DecompressionStream("deflate")));
    const project: unknown = JSON.parse(new TextDecoder().decode(json));
    if (isProject(project)) return project;
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw damaged();
}
