// Modules that the build makes. vite.config.js says where each is.

declare module '#emscripten' {
  /** What wasm/bindings.cpp calls. The last three each end a request. */
  export interface Listener {
    progress(work: number, total?: number): void;
    answer(json: string): void;
    interim(json: string): void;
    result(json: string): void;
    done(value: string, heapBytes: number): void;
    refused(message: string): void;
    failed(message: string): void;
  }

  export interface Bindings {
    serve(request: object, listener: Listener): void;
  }

  export default function load(options: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance) => void,
    ): object;
  }): Promise<Bindings>;
}

declare module '#wasm-gzip' {
  /** The prover, gzipped, in base 64. */
  const packed: string;
  export default packed;
}

declare module '#wasm-size' {
  const bytes: number;
  export default bytes;
}

declare module '#node-worker' {
  const script: string;
  export default script;
}
