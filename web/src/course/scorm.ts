// The course system, by way of SCORM 1.2.

interface ScormApi {
  LMSInitialize(none: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(none: ''): unknown;
  LMSFinish(none: ''): unknown;
}

/** The standard has it on a window above ours, or above the one that opened ours. */
function findApi(start: Window | null): ScormApi | undefined {
  for (let at = start; at; at = at === at.parent ? null : at.parent) {
    try {
      const { API } = at as { API?: ScormApi };
      if (API) return API;
    } catch {
      // A window of another origin may not be looked into.
    }
  }
  return undefined;
}

/** Systems answer with a word or with a boolean, and some throw. */
function succeeds(call: () => unknown): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

export class CourseSystem {
  private constructor(private readonly api: ScormApi) {}

  /** Nothing if there is none, or it will not start. */
  static connect(): CourseSystem | undefined {
    const opener = (window.top?.opener ?? null) as Window | null;
    const api = findApi(window) ?? findApi(opener);
    return api && succeeds(() => api.LMSInitialize('')) ? new CourseSystem(api) : undefined;
  }

  read(name: string): string {
    const value = this.api.LMSGetValue(name);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  }

  /** The standard gives "Lee, Ann". */
  get student(): string {
    const [family = '', ...given] = this.read('cmi.core.student_name').split(',');
    return `${given.join(' ')} ${family}`.replace(/\s+/g, ' ').trim();
  }

  /** Otherwise it takes what is written, and drops it. */
  get keepsWork(): boolean {
    return !['review', 'browse'].includes(this.read('cmi.core.lesson_mode'));
  }

  /** Whether the system took all of it. */
  write(values: Record<string, string>): boolean {
    const taken = Object.entries(values).map(([name, value]) =>
      succeeds(() => this.api.LMSSetValue(name, value)),
    );
    return succeeds(() => this.api.LMSCommit('')) && taken.every(Boolean);
  }

  leave(): void {
    succeeds(() => this.api.LMSFinish(''));
  }
}
