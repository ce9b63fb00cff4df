import { InvalidArgumentError, Option } from "commander";

export interface BudgetFlags {
  effort: number;
  timeLimit?: number;
}

function positiveNumber(text: string): number {
  const number = Number(text);
  if (!(number > 0 && Number.isFinite(number))) throw new InvalidArgumentError("It must be a number above 0.");
  return number;
}

export const effortOption = () =>
  new Option("--effort <factor>", "multiply the search budget").argParser(positiveNumber).default(1);

export const timeLimitOption = () =>
  new Option("--time-limit <seconds>", "stop searching after this long, for each input").argParser(positiveNumber);

/** The time limit starts now. */
export const budgetFrom = ({ effort, timeLimit }: BudgetFlags) => ({
  effort,
  deadline: timeLimit === undefined ? undefined : Date.now() + timeLimit * 1000,
});
