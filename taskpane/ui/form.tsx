// The fields of one job, or of the user's own cells.
import { createContext, type ComponentChildren, type JSX } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { describeError } from "../../functions/registry";
import { EMPTY_FORM, usePane, type Form } from "./context";
import { DESIGN_CELL_FIELDS, EMPTY_DESIGN_FIELDS } from "./design-fields";

type FieldName = keyof Form;

const CELL_FIELDS: FieldName[] = [
  "assembly",
  "pressures",
  "profile",
  "studyPressure",
  "record",
  "at",
  "table",
  "chartTable",
  ...DESIGN_CELL_FIELDS,
];

/** Of a model, only an address with its sheet is one: v1600 and a1 are a model and an expression. */
export function mayBeCells(name: FieldName, text: string): boolean {
  return name === "model" ? /^=?('.+'|[\w.]+)!/.test(text) : CELL_FIELDS.includes(name);
}

interface Fields {
  form: Form;
  setForm(changes: Partial<Form>): void;
  /** Ties the addresses among the texts to their cells. It gives the texts as the fields then hold them. */
  follow(texts: Partial<Form>): Promise<Partial<Form>>;
  /** Why a field's address could not be tied. */
  untied: Partial<Form>;
}

const FormContext = createContext<Fields>(undefined as never);

export function useForm(): Fields {
  return useContext(FormContext);
}

export function FormProvider({
  initial,
  children,
}: {
  initial?: Partial<Form>;
  children: ComponentChildren;
}): JSX.Element {
  const { pins, refresh } = usePane();
  const [form, setWholeForm] = useState({ ...EMPTY_FORM, ...EMPTY_DESIGN_FIELDS, ...initial });
  const [untied, setUntied] = useState<Partial<Form>>({});

  const followOne = async (name: FieldName, text: string): Promise<string> => {
    if (!mayBeCells(name, text)) return text;
    try {
      const pinned = await pins.pin(text);
      setUntied((old) => ({ ...old, [name]: undefined }));
      if (pinned === text) return text;
      await refresh();
      // The user may have typed on meanwhile.
      setWholeForm((old) => (old[name] === text ? { ...old, [name]: pinned } : old));
      return pinned;
    } catch (error) {
      setUntied((old) => ({ ...old, [name]: describeError(error) }));
      return text;
    }
  };
  const follow: Fields["follow"] = async (texts) =>
    Object.fromEntries(
      await Promise.all(
        Object.entries(texts).map(async ([name, text]) => [name, await followOne(name as FieldName, text)]),
      ),
    );
  useEffect(() => void follow(initial ?? {}), []);

  const setForm = (changes: Partial<Form>): void => setWholeForm((old) => ({ ...old, ...changes }));
  return <FormContext.Provider value={{ form, setForm, follow, untied }}>{children}</FormContext.Provider>;
}
