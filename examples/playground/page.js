const firstGrammar = `#define R 2
angle: 22.5
heading: 90
depth: 7
axiom: X
X -> F(1)-[[X]+X]+F(1)[+F(1)X]-X
F(s) -> F(s*R)
`;

let state = fromAddress(location.hash) ?? {...freshState(firstGrammar), colors: ['#2e7d32', '#d4a017']};
/** What the library said of the last text that it could draw. */
let facts = null;

/** While the growth is played: the depth that it ends at, and the state's own depth. */
let playing = null;
const painter = new Engine();
const stage = new Stage($('stage'), {
    view: () => state.view,
    move: (view) => change({view}),
    turns: () => facts?.inSpace && $('turns').ariaPressed === 'true',
    turn(right, up) {
        const [yaw, pitch] = state.turn ?? facts.turn;
        change({turn: [(yaw + right) % 360, clamp(pitch + up, -90, 90)]});
    },
});

// One picture is drawn at a time, of the latest state. A stale one may finish if it is quick, so that a drag shows some.
let isDrawing = false;
let isStale = false;
let began = 0;
let impatience;

async function redraw() {
    isStale = true;
    clearTimeout(impatience);
    if (isDrawing) {
        impatience = setTimeout(() => painter.stop(), Math.max(60, began + 400 - performance.now()));
        return;
    }
    isDrawing = true;
    $('stage').ariaBusy = 'true';
    while (isStale) {
        isStale = false;
        began = performance.now();
        // In the frame of a very deep curve, most of its growth would be too small to see.
        const keepsFrame = playing !== null && playing.end <= 20;
        const job = {kind: 'pixels', state: {...structuredClone(state), keepsFrame}, screen: stage.screen()};
        const done = await painter.run(job);
        clearTimeout(impatience);
        if (done?.error && !isStale) showMessages([{...done.error, kind: 'error'}]);
        if (done?.bytes && job.state.grammar === state.grammar) showPicture(done, job);
    }
    isDrawing = false;
    $('stage').ariaBusy = 'false';
}

function showPicture(done, job) {
    stage.show(done, job.screen, job.state.view);
    const before = facts;
    facts = done.facts;
    // A value that has just been typed takes the place of its slider's.
    const own = (all, name) => new Map(all.constants).get(name);
    const define = state.define.filter(([name]) => own(facts, name) === own(before ?? facts, name));
    if (define.length < state.define.length) change({define});
    if (before && before.angle !== facts.angle && state.angle !== null) change({angle: null});
    if (before && before.writtenDepth !== facts.writtenDepth && state.depth !== null) change({depth: null});
    if (job.state.upright && !facts.upright) change({upright: false});
    // The note that has a button comes first, so that it is never scrolled out of sight.
    const notes = facts.notes.map((each) => ({...each, kind: 'note'})).sort((a, b) => b.sideways - a.sideways);
    showMessages(notes, () => setUpright(true));
    showControls();
    const count = {endless: 'Endless detail', countless: 'Over 2⁶⁴ segments', 1: '1 segment'}[facts.segments] ??
        `${BigInt(facts.segments).toLocaleString('en')} segments`;
    const zoom = job.state.view[0];
    const times = zoom.toLocaleString('en', {notation: 'compact', compactDisplay: 'long', maximumSignificantDigits: 2});
    $('status').textContent = `${count} · ${Math.ceil(done.time)} ms${zoom === 1 ? '' : ` · zoom ${times}`}`;
}

function showControls() {
    const {depth, angle, constants} = facts;
    const sliders = [];
    if (depth !== null) {
        sliders.push({id: 'depth', name: 'Depth', value: state.depth ?? depth, min: 0, step: facts.grows ? 0.05 : 1,
            max: facts.repeats ? Math.max(60, 2 * depth) : Math.ceil(1.5 * depth) + 4,
            set(value) {
                stopPlaying();
                change({depth: clamp(facts.grows ? value : Math.round(value), 0, 100000)});
            },
            settle: (value) => (Math.abs(value - Math.round(value)) < 0.2 ? Math.round(value) : value)});
    }
    if (angle !== null) {
        sliders.push({id: 'angle', name: 'Angle', value: state.angle ?? angle, min: 0, max: 180, step: 0.5,
            set: (value) => change({angle: value})});
    }
    for (const [name, own] of constants.slice(0, 100)) {
        const reach = Math.abs(own) || 1;
        sliders.push({id: `#${name}`, name, value: new Map(state.define).get(name) ?? own,
            min: own - reach, max: own + reach, step: reach / 100,
            set: (value) => change({define: [...new Map(state.define).set(name, value)]})});
    }
    showSliders(sliders);
    $('seed-row').hidden = !facts.random;
    $('play').hidden = !facts.grows;
    $('turns').hidden = !facts.inSpace;
    $('entry-row').hidden = facts.entries.length < 2;
    $('entry').replaceChildren(...facts.entries.map((name) => new Option(name, name, false, name === facts.entry)));
}

let addressTimer;

function change(some) {
    Object.assign(state, some);
    $('upright-row').hidden = !state.upright;
    stage.follow();
    redraw();
    // Browsers limit how often the address may change.
    clearTimeout(addressTimer);
    addressTimer = setTimeout(() => history.replaceState(null, '', toAddress(state)), 200);
}

/** The picture is fitted again, as what was in view has moved. The focus leaves the button that is going away. */
function setUpright(upright) {
    change({upright, view: [1, 0, 0]});
    $(upright ? 'lay-down' : 'stage').focus();
}

function stopPlaying() {
    playing = null;
    $('play').ariaPressed = 'false';
}

/** Grows the fractal from depth 0 to its present depth. A second press stops it where it is. */
async function play() {
    if (playing) {
        stopPlaying();
        return redraw();
    }
    const own = (playing = {end: state.depth ?? facts.depth, depth: state.depth});
    $('play').ariaPressed = 'true';
    const duration = clamp(600 * own.end, 2000, 10000);
    for (const start = performance.now(); playing === own; await new Promise(requestAnimationFrame)) {
        const share = (performance.now() - start) / duration;
        if (isDrawing) continue;
        if (share >= 1) stopPlaying();
        change({depth: share < 1 ? Math.round(100 * own.end * share) / 100 : own.depth});
    }
}

function begin(next) {
    stopPlaying();
    facts = null;
    if ($('editor').value !== next.grammar) $('editor').value = next.grammar;
    $('seed').value = next.seed;
    $('colors').value = next.colors.includes('rainbow') ? 'rainbow' : next.colors.length;
    next.colors.forEach((color, i) => color !== 'rainbow' && ($(`color-${i}`).value = color));
    showColors();
    numberLines();
    change(next);
}

function showColors() {
    const choice = $('colors').value;
    const pickers = [$('color-0'), $('color-1')];
    pickers.forEach((picker, i) => (picker.hidden = !(i < Number(choice))));
    return choice === 'rainbow' ? [choice] : pickers.slice(0, Number(choice)).map((picker) => picker.value);
}

let toastTimer;

function toast(text, lasting = 4000) {
    $('toast').textContent = text;
    clearTimeout(toastTimer);
    toastTimer = setTimeout(() => ($('toast').textContent = ''), lasting);
}

function download(bytes, name) {
    const href = URL.createObjectURL(new Blob([bytes]));
    element('a', {href, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    toast(`Saved ${name}`);
}

/** Where the page may not use the clipboard, the text comes as a file. */
async function copy(text, what, name) {
    try {
        await navigator.clipboard.writeText(text);
        toast(`Copied ${what}`);
    } catch {
        download(text, name);
    }
}

const saver = new Engine();

async function save(kind) {
    toast('Working…', 20000);
    const done = await saver.run({kind, state, screen: stage.screen()});
    if (done?.error) toast(`Not saved: ${done.error.text}`, 8000);
    else if (done && kind === 'cpp') copy(new TextDecoder().decode(done.bytes), 'a C++ program', 'fractal.cpp');
    else if (done) download(done.bytes, `fractal.${kind}`);
}

let replacesAll = false;
$('editor').addEventListener('beforeinput', ({target}) => {
    replacesAll = target.selectionEnd - target.selectionStart === target.value.length;
});
$('editor').oninput = ({target}) => {
    if (replacesAll) return begin({...freshState(target.value), colors: state.colors});
    numberLines();
    change({grammar: target.value});
};
$('editor').onscroll = ({target}) => target.parentNode.style.setProperty('--scroll', `${-target.scrollTop}px`);
$('entry').onchange = ({target}) => begin({...freshState(state.grammar), entry: target.value, colors: state.colors});
$('seed').oninput = ({target}) => change({seed: clamp(Math.round(target.valueAsNumber) || 0, 0, 2 ** 32 - 1)});
$('shuffle').onclick = () => change({seed: ($('seed').value = Math.floor(Math.random() * 1e6))});
$('color-row').oninput = () => change({colors: showColors()});
$('lay-down').onclick = () => setUpright(false);
$('play').onclick = play;
$('closer').onclick = () => stage.zoom(2);
$('farther').onclick = () => stage.zoom(0.5);
$('fit').onclick = () => change({view: [1, 0, 0]});
$('turns').onclick = ({target}) => (target.ariaPressed = String(target.ariaPressed !== 'true'));
$('link').onclick = () => copy(location.href.split('#')[0] + toAddress(state), 'the link', 'link.txt');
for (const button of document.querySelectorAll('[data-save]')) button.onclick = () => save(button.dataset.save);

let gallery;
$('open-gallery').onclick = () => {
    $('gallery').showModal();
    gallery ??= fillGallery((next) => {
        $('gallery').close();
        begin(next);
    });
};

onhashchange = () => begin(fromAddress(location.hash) ?? state);
matchMedia('(prefers-color-scheme: dark)').onchange = redraw;
new ResizeObserver(redraw).observe($('stage'));
begin(state);
