// The functions as Excel calls them.
import { describeError, FUNCTIONS, type Implementation, type Result } from "../functions/registry";
import { isErrorValue } from "../src/cells/grid";

// Only a CustomFunctions.Error shows its message in the cell.
function cellError(error: unknown): never {
  throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, describeError(error));
}

/** An error cell as its text, such as #DIV/0!, which a refusal can name. */
function plain(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(plain);
  return argument instanceof CustomFunctions.Error
    ? isErrorValue(argument.code)
      ? argument.code
      : "#VALUE!"
    : argument;
}

export function callFromCell(id: string, args: readonly unknown[]): Result | Promise<Result> {
  try {
    const result = (FUNCTIONS.get(id) as Implementation)(...args.map(plain));
    return result instanceof Promise ? result.catch(cellError) : result;
  } catch (error) {
    return cellError(error);
  }
}
