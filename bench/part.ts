// Runs one part of the benchmark. It is bundled as the product is, since code runs more slowly under tsx.
const PARTS: Record<string, () => Promise<void>> = {
  speed: async () => (await import("./speed")).measureSpeed(),
  jobs: async () => (await import("./jobs")).measureJobs(),
  design: async () => (await import("./design")).measureDesign(),
  readers: async () => (await import("./readers")).measureReaders(),
  scaling: async () => (await import("./scaling")).measureScaling(),
};

void PARTS[process.argv[2]]();
