import { createRequire } from "node:module";
import type * as Product from "./product";

export const { pb, forgetSolutions }: typeof Product = createRequire(__filename)("../test-output/bench/product.js");
