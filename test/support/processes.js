import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command to its end, and gives its output. If it fails, the error has all it printed. */
export function run(command, args, cwd = ROOT) {
  return new Promise((resolve, reject) => {
    // npm hands on the `--ignore-scripts` of .ci/run, which would keep an install from building.
    const env = {
      ...process.env,
      NO_COLOR: '1',
      NODE_ENV: undefined,
      npm_config_ignore_scripts: undefined,
    };
    execFile(
      command,
      args,
      { cwd, env, maxBuffer: 2 ** 28, timeout: 590_000 },
      (error, stdout, stderr) => {
        if (error)
          reject(new Error(`${command} ${args.join(' ')}\n${stdout}\n${stderr}`, { cause: error }));
        else resolve(stdout.trim());
      },
    );
  });
}

export const node = (args, cwd) => run(process.execPath, args, cwd);

/** A tool from the dev dependencies. */
export const tool = (name, args, cwd) => run(`${ROOT}node_modules/.bin/${name}`, args, cwd);
