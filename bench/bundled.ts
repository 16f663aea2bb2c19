import { createRequire } from "node:module";
import type * as Product from "./product";

export const { column, forgetSolutions, pb }: typeof Product = createRequire(__filename)(
  "../test-output/bench/product.js",
);
