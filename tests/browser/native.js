import { execFileSync } from "node:child_process";

/** What the command prints. It throws if the command fails. */
export const command = (...words) => execFileSync(process.env.TIGHTKNIT, words, { encoding: "utf8", stdio: "pipe" });

export const PROBLEMS = JSON.parse(command("problems", "--json"));
