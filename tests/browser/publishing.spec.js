// The recipe for GitHub Pages, run as the manual prints it. A folder stands in for GitHub.
import { execFileSync } from "node:child_process";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";

const BUILD = `#!/bin/sh
rm -rf dist && mkdir -p "dist/build-$VERSION"
echo "$VERSION" | tee dist/index.html >"dist/build-$VERSION/page.js"`;

test("a second run of the recipe replaces the site", async () => {
  const manual = await readFile(new URL("../../docs/publishing.md", import.meta.url), "utf8");
  const recipe = manual.match(/## GitHub Pages[^]*?```sh\n([^]*?)```/)[1];
  const folder = await mkdtemp(join(tmpdir(), "loopshop-"));
  const project = join(folder, "loopshop");
  await mkdir(join(project, "scripts"), { recursive: true });
  await writeFile(join(project, "scripts/build"), BUILD, { mode: 0o755 });
  await writeFile(join(project, ".gitignore"), "/dist\n");
  await writeFile(join(folder, "config"), `[user]\nname = Test\nemail = test@example.org\n[url "${folder}/"]\ninsteadOf = git@github.com:you/\n`);
  const env = { PATH: process.env.PATH, TMPDIR: folder, GIT_CONFIG_GLOBAL: join(folder, "config"), GIT_ALLOW_PROTOCOL: "file" };
  const run = (script, VERSION = "") => execFileSync("bash", ["-ec", script], { cwd: project, env: { ...env, VERSION }, encoding: "utf8", stdio: "pipe" });

  run("git init && git init --bare ../loopshop-site.git");
  for (const version of ["one", "two"]) {
    run(recipe, version);
    expect(run("git -C ../loopshop-site.git ls-tree -r --name-only main")).toBe(`build-${version}/page.js\nindex.html\n`);
    expect(run("git -C ../loopshop-site.git show main:index.html")).toBe(`${version}\n`);
  }
  await rm(folder, { recursive: true });
});
