// What a program can see and change beside its own values, and the account of how heavy it is.
import { type File, fail, giveUp, Stream, type Value } from "./values.js";

export interface Surroundings {
  args: string[];
  input: string;
  files: Record<string, string>;
}

const WIDTHS = new Map(Object.entries({ b: 1, c: 1, s: 2, i: 4, l: 8 }));

export class World {
  readonly stdin: Stream;
  readonly stdout = new Stream({ bytes: "" }, "a");
  readonly stderr = new Stream({ bytes: "" }, "a");
  readonly files = new Map<string, File>();
  /** The deliberate differences from the original interpreter that the run has met, such as "D4". */
  readonly differences = new Set<string>();
  /** Each key that has been removed from any map, in order. */
  readonly removedKeys: string[] = [];
  /** An operand has the wrong kind. Whether the operands after it are still evaluated is unspecified. */
  isDoomed = false;

  constructor(
    { input, files }: Surroundings,
    public fuel: number,
  ) {
    this.stdin = new Stream({ bytes: input }, "r");
    for (const [name, bytes] of Object.entries(files)) this.files.set(name, { bytes });
  }

  /** A step costs one, and so does each element or character that it handles. */
  spend(cost: number): void {
    this.fuel -= cost;
    if (this.fuel < 0) giveUp();
  }

  open(name: string, mode: string): Stream | undefined {
    if (this.isDoomed || !/^\w[\w.]{0,40}$/.test(name)) giveUp();
    const file = this.files.get(name) ?? (mode[0] === "r" ? undefined : { bytes: "" });
    if (!file) return undefined;
    if (mode[0] === "w") file.bytes = "";
    this.files.set(name, file);
    return new Stream(file, mode);
  }

  /** Buffers decide what two streams on one file see of each other. */
  private use(stream: Stream, mode: RegExp): File {
    if (stream.file.newest !== stream) giveUp();
    return mode.test(stream.mode) ? stream.file : fail();
  }

  read(stream: Stream, format: string): Value {
    if (format === "b" || format === "str") this.differences.add("D7");
    const { bytes } = this.use(stream, /r|\+/);
    const width = WIDTHS.get(format);
    if (!width && format !== "ln" && format !== "str") (stream.hasEnded ? giveUp : fail)();
    const rest = bytes.slice(stream.position);
    stream.hasEnded ||= rest.length < (width ?? 1);
    if (stream.hasEnded) {
      stream.position += rest.length;
      return undefined;
    }
    const taken = rest.slice(0, width ?? ((format === "ln" && rest.indexOf("\n") + 1) || rest.length));
    stream.position += taken.length;
    if (format === "ln" && !taken.endsWith("\n")) this.differences.add("D2");
    if (!width) return format === "ln" ? taken.replace(/\n$/, "") : taken;
    const number = [...taken].reduceRight((high, byte) => high * 256n + BigInt(byte.charCodeAt(0)), 0n);
    return BigInt.asIntN(64, number);
  }

  write(stream: Stream, format: string, value: bigint | string): undefined {
    const width = WIDTHS.get(format);
    let text: string;
    if (width && typeof value === "bigint") {
      const bytes = Array.from({ length: width }, (_, i) => Number((value >> BigInt(8 * i)) & 255n));
      text = String.fromCharCode(...bytes);
    } else if (typeof value === "string" && /^(ln|str)$/.test(format))
      text = format === "ln" ? `${value}\n` : value;
    else fail();
    const file = this.use(stream, /[wa+]/);
    if (this.isDoomed) giveUp();
    const at = stream.mode[0] === "a" ? file.bytes.length : stream.position;
    file.bytes =
      at === file.bytes.length
        ? file.bytes + text
        : file.bytes.slice(0, at) + text + file.bytes.slice(at + text.length);
    stream.position = at + text.length;
  }
}
