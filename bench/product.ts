// What is timed within a process. It is bundled as the product is, since tsx names each closure anew and so slows hot code.
export { column, pb } from "../scripts/formulas";
export { forgetSolutions } from "../src/jobs/assembly/session";
