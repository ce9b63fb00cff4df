import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { packageRoot } from "@evenhand/db/package-root";

const OURS = /^(npm_(?!config_(registry|cache|userconfig|cafile)$)|VITEST|NODE_ENV$|TEST$|INIT_CWD$|NODE_PATH$)/;

/** The user's environment, which may configure npm, less what `npm run` and the test runner have added. */
export const userEnv = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))) as NodeJS.ProcessEnv;

/** Gives the standard output, and throws with all output on failure. */
export async function run(cwd: string, file: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(file, args, { cwd, env: userEnv(), maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** A new repository with the work tree as it is now, committed or not. */
export async function commitWorkTree(repository: string): Promise<string> {
  const git = (...args: string[]) => run(packageRoot(), "git", `--git-dir=${repository}`, "--work-tree=.", ...args);
  await run(packageRoot(), "git", "init", "--quiet", "--bare", repository);
  await git("add", "--all");
  await git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "-m",
    "Test",
  );
  return repository;
}
