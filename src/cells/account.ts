// The account of a reading: what became of each cell, and which defaults were assumed.

export interface AccountLine {
  /** The argument, and the row within it. */
  place: string;
  /** The field, column or argument. */
  name: string;
  /** `unused` is what cannot change this result; whatever could, and is not used, is refused instead. */
  status: "used" | "assumed" | "note" | "unused";
  /** As it was understood: a number in `unit`, which is SI, or text. */
  value?: number | string;
  unit?: string;
  /** The uncertainty as it was understood, or the reason why it is unused or assumed. */
  detail?: string;
}

/** Collects the lines that the readers give while it is open. A cell that is read twice is listed once. */
export class Account {
  private readonly byKey = new Map<string, AccountLine>();
  private readonly asides: { argument: string; names: readonly string[]; reason: string }[] = [];

  get lines(): AccountLine[] {
    return [...this.byKey.values()].map((line) => {
      const aside = this.asides.find(
        ({ argument, names }) => line.status === "used" && line.place.startsWith(argument) && names.includes(line.name),
      );
      return aside ? { ...line, status: "unused", detail: aside.reason } : line;
    });
  }

  setAside(argument: string, names: readonly string[], reason: string): void {
    this.asides.push({ argument, names, reason });
  }

  add(line: AccountLine): void {
    this.byKey.set(JSON.stringify([line.place, line.name, line.status, line.status === "note" && line.value]), line);
  }
}

let open: Account | undefined;

/** Runs an action, up to its first await, with the account open. */
export function withAccount<T>(account: Account, action: () => T): T {
  const earlier = open;
  open = account;
  try {
    return action();
  } finally {
    open = earlier;
  }
}

/** For cells that are read again, which is no part of the account. */
export function unaccounted<T>(action: () => T): T {
  return open ? withAccount(new Account(), action) : action();
}

export function openAccount(): Account | undefined {
  return open;
}

/** @param line Is only made if someone asks for the account. */
export function enter(line: () => AccountLine): void {
  open?.add(line());
}

export function enterNote(place: string, cell: number | string | boolean): void {
  open?.add({ place, name: "", status: "note", value: typeof cell === "boolean" ? String(cell) : cell });
}

/** A default that stands for an argument that was left out. */
export function assume<T extends number | string>(name: string, value: T, unit?: string): T {
  open?.add({ place: name, name, status: "assumed", value, unit });
  return value;
}

/** An argument that was given and cannot change this result. */
export function enterUnused(name: string, reason: string): void {
  open?.add({ place: name, name, status: "unused", detail: reason });
}

/** Fields or columns of an argument that are read and checked, and yet cannot change this result. */
export function setAside(argument: string, names: readonly string[], reason: string): void {
  open?.setAside(argument, names, reason);
}
