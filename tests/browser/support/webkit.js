// WebKitGTK, which has Safari's engine, through its WebDriver server on a virtual screen.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

/** The key under which WebDriver names an element. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export class WebKit {
  static async launch() {
    const browser = new WebKit();
    const port = await freePort();
    browser.driver = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore" });
    browser.address = `http://127.0.0.1:${port}`;
    try {
      await expect(() => browser.send("GET", "/status")).toPass({ timeout: 30_000 });
      const { sessionId } = await browser.send("POST", "/session", { capabilities: { alwaysMatch: { timeouts: { implicit: 30_000 } } } });
      browser.address += `/session/${sessionId}`;
      await browser.send("POST", "/window/rect", { width: 1366, height: 950 });
    } catch (error) {
      browser.close();
      throw error;
    }
    return browser;
  }

  async send(method, path, body) {
    const response = await fetch(this.address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  async find(selector) {
    return `/element/${(await this.send("POST", "/element", { using: "css selector", value: selector }))[ELEMENT]}`;
  }

  goto = (url) => this.send("POST", "/url", { url });
  evaluate = (script, ...args) => this.send("POST", "/execute/sync", { script: `return (${script})(...arguments)`, args });
  click = async (selector) => this.send("POST", `${await this.find(selector)}/click`, {});
  type = async (selector, text) => this.send("POST", `${await this.find(selector)}/value`, { text });

  /** Ends the screen, the driver and the browser. */
  close() {
    process.kill(-this.driver.pid);
  }
}
