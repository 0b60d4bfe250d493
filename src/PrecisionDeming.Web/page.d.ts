// The shapes that the page's modules share. Only the type check reads this file; it is not served.

// What the server sends and takes: see Study/StudyMessages.cs, and Previews in the Studies project.
type Task = 'fit' | 'compare' | 'instruments' | 'profile' | 'plan';
interface Upload { name: string; content: string }
interface Cells { delimiter: string; rows: string[][]; headRows: number; isEditable?: boolean; tableCount?: number }
interface Column { index: number; key: string; name: string; role: string | null; holdsResults: boolean; part: number }
interface Row { row: number; id?: string | null; cells: string[]; reason?: string | null; used: boolean }
interface Table {
  file: number; sheet: string | null; headerRow: number | null; isTurned: boolean;
  columns: Column[]; rows: Row[]; methods: string[]; instruments: string[];
}
interface Question { kind: string; file: number; column: string; name: string; values: string[] }
interface Preview {
  readAs: string[]; tables: Table[]; studies: { name: string; sheet: string | null; aliases: string[] }[]; doubts: Question[];
  corrected: { file: string | null; sheet: string | null; row: number; column: string; was: string }[];
}
interface CliaOffer {
  analyte: string | null; limit: string | null; caution: string | null; trouble: string | null; near: string[];
}
interface Offer {
  name: string; levels: number[]; clia: CliaOffer | null; biasPercent: number | null; errorPercent: number | null;
}
interface Mark { study: number; row: number; id: string | null; text: string }
interface Answer { html: string; pending: ('limits' | 'calibration')[]; marks: Mark[]; steps?: Steps }
interface Steps {
  words: string[]; names: { name: string; file: number }[]; columns: { name: string; role: string }[]; sheets: string[];
}
interface FieldEntry {
  key: string; label: string; kind: string; help: string | null; default: string | null;
  choices: { value: string; label: string }[]; tasks: Task[]; part: 'report' | 'precision' | 'plan' | null;
  needsData: boolean; changesReading: boolean; isOfOneStudy: boolean; isOfAnalytes: boolean;
}
interface Setup {
  version: string; uploadBytes: number; tooLarge: string; labels: Record<string, string>; columnKeys: string[];
  profileForms: string[];
  methods: { name: string; title: string; help: string; takesLambda: boolean; takesProfiles: boolean; hasLine: boolean }[];
  groups: { heading: string; isFolded: boolean; fields: FieldEntry[] }[];
}
interface StudyRequest {
  task: Task; definition: Definition; files: string[]; uploads: Upload[];
  plan?: Settings; origin?: string; suggest?: boolean; isUnfinished?: boolean;
}
interface Answers {
  split: Cells; limits: Analysis[]; preview: { preview: Preview; definition: Definition };
  first: Answer; full: Answer; open: StudyRequest; [handed: `handed/${string}`]: Upload[];
  offers: Offer[]; chain: { study: StudyRequest; names: string[]; isByLots: boolean };
}

// A definition. The catalogue says which settings there are, so only those that the page looks into are named here.
type Profile = string | { file: string };
interface Limit { absolute?: number; percent?: number; source?: string }
interface Filter { column: string; value: string; isEqual: boolean }
interface Exclusion { target: string; reason?: string }
interface Correction { row: number; column: string; value: string; reason: string; sheet?: string; file?: string }
interface Settings { [key: string]: unknown; xProfile?: Profile; yProfile?: Profile }
interface Analysis extends Settings { name: string; lambda?: number }
interface Roles extends Settings { x?: string; y?: string; id?: string; by?: string; furtherY?: string[]; precision?: Settings }
interface Definition extends Roles {
  report?: Settings & { analyte?: string; dates?: string; yLot?: string }; plan?: Settings;
  settingsFile?: string; analyses?: Analysis[]; exclusions?: Exclusion[]; corrections?: Correction[];
}

// The form.
type Choice = [value: string, words: string, help?: string];
type TextBox = HTMLInputElement | HTMLTextAreaElement;
interface Kind<T> { read(box: TextBox): T | undefined; show(value: T): string }
/** Undefined stands for "not given". `text` is what the user sees of the value, and is empty while there is none. */
interface Control<T = unknown, Input = HTMLElement> {
  input: Input; nodes: HTMLElement[];
  read(): T | undefined; write(value: T | undefined): void; text(): string; arrange?(): void;
}
/** An entry of the catalogue with what is special to it. `home` is where it stands, if not in its group. */
interface FieldSpec extends FieldEntry { id: string; when?(): boolean; offers?(): Choice[]; home?(): HTMLElement | null }
interface Field<T = unknown> extends FieldSpec, Control<T> { root: HTMLElement }
interface Values {
  Where: Filter[]; Lambda: number; SettingsFile: string; AllowableBias: Limit; AllowableError: Limit;
  Same: { x: string; y: string }[]; Missing: string[]; Below: string[]; Ignore: string[];
}
/** Reads a control. One that is lenient gives undefined for an entry that cannot be sent. */
type Reader = (control: Control, name: string) => unknown;

// The data. A source that was typed or pasted has its cells, which the grid edits.
interface Source extends Upload { cells?: Cells }
type OwnSource = Required<Source>;
type View = { file: number; name: string }
  & ({ isOwn: true; source: OwnSource; table?: Table } | { isOwn: false; source: Source; table: Table });
interface GridColumn { name: string; column?: Column }
interface GridRow extends Row { marks: string[]; isRead?: boolean; isHead?: boolean; isNew?: boolean }
interface Shown { view: View; columns: GridColumn[]; rows: GridRow[] }
interface GridCell extends Shown { row: GridRow; place: number; index: number }
/** A row by what it holds, which outlasts its number. */
interface Place { table: Table; row: Row; group: string; instrument: string }
/** An exclusion or a correction on its way to other data, with the row that it had there. */
type Carried = { words: string; place?: Place; twin: number; why?: string }
  & ({ exclusion: Exclusion } | { correction: Correction; was?: string });

/** All that belongs to one set of data. */
interface Data {
  sources: Source[];
  /** The part of the definition that names columns; null while the headings suggest it. */
  roles: Roles | null;
  /** The roles came with other data, and hold only if these have the same columns. */
  rolesAreInherited: boolean;
  /** What the user has yet to say about the columns. */
  lack: string | null;
  exclusions: Exclusion[];
  corrections: Correction[];
  /** Those of former data. One that found no place in these says `why`. */
  carried: Carried[];
  /** The questions about the data that the user has answered without changing a setting. */
  settled: string[];
  /** The saved study, for as long as the data are its own. */
  origin: Upload | null;
  isExample: boolean;
  isUnsaved: boolean;
  /** A verdict has been shown, so no row may vanish any more. */
  wasJudged: boolean;
  /** The data were removed, and the settings are still theirs. */
  wasRemoved: boolean;
  suggested: Roles;
  preview: Preview | null;
  offers: Offer[];
  marks: Mark[];
}

// The document.
type Attempt = <E = void>(action: (event: E) => unknown) => (event: E) => Promise<void>;
type Tag = keyof HTMLElementTagNameMap;
/** The element that a selector finds, as far as its last word tells. */
type Found<S> = S extends Tag ? HTMLElementTagNameMap[S] : S extends `${string} ${infer Rest}` ? Found<Rest> : HTMLElement;
type ById<Id> = Id extends 'find' | 'only-marked' | 'more-limits' | 'reason' ? HTMLInputElement
  : Id extends 'save' | 'next' | 'swap' ? HTMLButtonElement
  : Id extends 'table' | 'example' ? HTMLSelectElement
  : Id extends 'data' | 'analytes' ? HTMLDetailsElement
  : Id extends 'paste' ? HTMLTextAreaElement
  : Id extends 'grid' ? HTMLTableElement
  : Id extends 'dialog' ? HTMLDialogElement
  : Id extends 'downloads' ? HTMLFieldSetElement
  : HTMLElement;
