// A synthetic digital certificate of any number of weights, with only what the import looks at.
const dcc = (name: string, content: string, attributes = ""): string =>
  `<dcc:${name}${attributes}>${content}</dcc:${name}>`;
const data = (value: number, unit: string, type = ""): string =>
  dcc("data", dcc("quantity", `<si:real><si:value>${value}</si:value><si:unit>${unit}</si:unit></si:real>`, type));

export function weightsDcc(count: number): string {
  const each = (part: (k: number) => string): string => Array.from({ length: count }, (_, k) => part(k + 1)).join("\n");
  const item = (k: number): string =>
    dcc(
      "item",
      dcc("identifications", dcc("identification", dcc("value", String(k)), ' refType="basic_serialNo"')),
      ` id="w${k}"`,
    );
  const density = dcc("influenceCondition", data(7920, "\\kilogram\\metre\\tothe{-3}"), ' refType="mass_density"');
  const mass = (k: number): string =>
    dcc("result", data(1 + k * 1e-6, "\\kilogram", ' refType="basic_measuredValue"'), ' refType="mass_mass"');
  const measurement = (k: number): string =>
    dcc("measurementResult", dcc("influenceConditions", density) + dcc("results", mass(k)), ` refId="w${k}"`);
  return dcc(
    "digitalCalibrationCertificate",
    dcc("administrativeData", dcc("coreData", dcc("uniqueIdentifier", "SYNTHETIC-1")) + dcc("items", each(item))) +
      dcc("measurementResults", each(measurement)),
    ' xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.3.0"',
  );
}
