/** The library in a worker, which can be stopped whatever it is doing. */
class Engine {
    static #compiled;
    static #patience = 12000;
    #worker;
    #finish;

    static async #compile() {
        const packed = Uint8Array.from(atob(document.getElementById('wasm').textContent), (c) => c.charCodeAt(0));
        const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
        const script = URL.createObjectURL(new Blob([document.getElementById('worker').textContent]));
        return {script, library: await WebAssembly.compile(await new Response(unpacked).arrayBuffer())};
    }

    /** The job's result, which has an `error` if it failed. Null if it was stopped, as by the next job. */
    async run(job) {
        const {script, library} = await (Engine.#compiled ??= Engine.#compile());
        this.stop();
        if (!this.#worker) {
            this.#worker = new Worker(script);
            this.#worker.postMessage(library);
        }
        return new Promise((resolve) => {
            const giveUp = () => this.stop({error: {line: 0, text: 'that takes too long; lower the depth, or zoom out'}});
            const timer = setTimeout(giveUp, Engine.#patience);
            this.#finish = (result) => {
                clearTimeout(timer);
                this.#finish = null;
                resolve(result);
            };
            this.#worker.onmessage = ({data}) => this.#finish(data);
            this.#worker.postMessage(job);
        });
    }

    stop(result = null) {
        if (!this.#finish) return;
        this.#worker.onmessage = null;
        this.#worker.terminate();
        this.#worker = null;
        this.#finish(result);
    }
}
