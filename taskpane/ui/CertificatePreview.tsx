import type { JSX } from "preact";
import type { Certificate } from "../../src/certificate/document";
import { layOut, type Element, type TextTable } from "../../src/certificate/layout";
import { plotSvg } from "../../src/certificate/plot";
import { decimalIndents } from "../../src/certificate/widths";
import { wordingIn, type Wording } from "../../src/certificate/wording";

/** So many fit the pane only in smaller type. */
const MANY_COLUMNS = 6;

function Table({ table }: { table: TextTable }): JSX.Element {
  const { header, units, rows, numeric } = table;
  const indents = decimalIndents(table);
  const side = (j: number): string => (numeric[j] ? "number" : "");
  return (
    <table class={header.length >= MANY_COLUMNS ? "dense" : undefined}>
      <thead>
        <tr>
          {header.map((text, j) => (
            <th key={j} class={side(j)}>
              {text}
              {units && <span class="unit">{units[j] || "\u00a0"}</span>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>
            {row.map((text, j) => (
              <td key={j} class={side(j)}>
                <span style={{ marginRight: `${indents[i][j]}ch` }}>{text}</span>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Part({ element, say }: { element: Element; say: Wording }): JSX.Element {
  if ("heading" in element) return <h4>{element.heading}</h4>;
  if ("paragraph" in element) return <p>{element.strong ? <strong>{element.paragraph}</strong> : element.paragraph}</p>;
  if ("table" in element) return <Table table={element.table} />;
  if ("plot" in element)
    return (
      <img alt={element.plot.title} src={`data:image/svg+xml,${encodeURIComponent(plotSvg(element.plot, say))}`} />
    );
  return (
    <dl>
      {element.facts.flatMap(([label, text], i) => [<dt key={i}>{label}</dt>, <dd key={`${i} text`}>{text}</dd>])}
    </dl>
  );
}

/** What the PDF says, without its page breaks. The pane may not show a PDF itself. */
export function CertificatePreview({ certificate, logo }: { certificate: Certificate; logo?: string }): JSX.Element {
  const { letterhead, title, number, draft, elements, end } = layOut(certificate);
  const say = wordingIn(certificate.language);
  return (
    <div class="paper" role="region" aria-label="Preview of the certificate" tabIndex={0}>
      <div lang={certificate.language}>
        {logo && certificate.laboratory.showsLogo && <img class="logo" alt="Logo" src={logo} />}
        <p>{letterhead.join("\n")}</p>
        <h3>{[draft?.mark, title].filter(Boolean).join(" · ")}</h3>
        <p>{number}</p>
        {elements.map((element, i) => (
          <Part key={i} element={element} say={say} />
        ))}
        <p>{end}</p>
      </div>
    </div>
  );
}
