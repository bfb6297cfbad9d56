import { type Reply, type Request, SERVICES } from "./services.js";

function answer({ name, args }: Request): Reply {
  try {
    return { result: Reflect.apply(SERVICES[name], undefined, args) };
  } catch (error) {
    return { failure: String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(answer(data)));
