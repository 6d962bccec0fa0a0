// The parts of i18next that a format module meets. They are declared here so that the types fit any version of it.

export type Escape = (text: string) => string;

export interface Interpolation {
  readonly escapeValue?: boolean;
  readonly escape?: Escape;
}

/** What `t` was called with, on top of the `defaultVariables`. */
export interface CallOptions extends Readonly<Record<string, unknown>> {
  readonly replace?: unknown;
  readonly skipInterpolation?: boolean;
  readonly interpolation?: Interpolation;
}

export interface Resolved {
  /** `undefined` if no bundle has the key, so that the message is the default value or the key itself. */
  readonly res?: unknown;
  /** The language whose bundle has the key, or else the last one that was tried. */
  readonly usedLng?: string;
}

type Done = (error?: unknown) => void;

export interface Host {
  readonly language?: string;
  readonly options: {
    readonly i18nFormat?: object;
    readonly interpolation?: Interpolation;
    readonly preload?: false | readonly string[];
  };
  readonly services: {
    readonly interpolator: { readonly escape: Escape };
    readonly languageUtils: { toResolveHierarchy(language: string): string[] };
  };
  loadResources(language?: string | Done, done?: Done): void;
}
