import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { refuse } from "../src/refusal";
import { readValue } from "../src/cells/range";
import { SITE } from "./site";

export const DEFAULT_PORT = 3000;

/** Excel fetches functions.json from another origin, so the files allow that. They hold no user data. */
export function siteHandler(folder: string): RequestListener {
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) => {
      response.setHeader("Access-Control-Allow-Origin", "*");
      response.setHeader("Cache-Control", "no-cache");
      response.setHeader("X-Content-Type-Options", "nosniff");
    },
  });
  return (request, response) => {
    // The manual's links are relative, so they need the slash.
    if (/^\/help(\?|$)/.test(request.url ?? "")) response.writeHead(301, { Location: "help/" }).end();
    else files(request, response);
  };
}

/** Listens on loopback only. False if the port is taken. */
export async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return false;
    throw error;
  }
}

export async function serveCommand(options: { port?: string }): Promise<void> {
  const server = createServer(siteHandler(SITE));
  const port =
    options.port === undefined
      ? DEFAULT_PORT
      : Math.round(readValue(options.port, "--port", { unit: "", min: 0, max: 65535 }));
  if (!(await listen(server, port))) {
    if (options.port !== undefined) refuse(`Port ${port} is in use. Choose another with --port.`);
    // The browser keeps the playground's workbook by address.
    console.error(
      `Port ${port} is in use, so another was taken. A workbook kept at the usual address will not show here.`,
    );
    await listen(server, 0);
  }
  console.log(
    `The Crossfloat playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it).`,
  );
}
