// A plain static host, with the site under a sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../../dist", import.meta.url));
const PATH = "/courses/scheduling/";
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Setting `folder` on the result publishes another version at the same address. */
export async function host(folder = DIST, port = 0) {
  const site = { folder };
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url, "http://localhost").pathname);
    const file = join(site.folder, path.slice(PATH.length) || "index.html");
    const body = path.startsWith(PATH) && (await readFile(file).catch(() => null));
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(body || "Not found");
  });
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
  site.url = `http://127.0.0.1:${server.address().port}${PATH}`;
  site.close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return site;
}
