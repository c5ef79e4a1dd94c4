// What the player and the stepper share: the buttons, the slider, the keys and the clock. Every
// notebook output carries its script, and front ends differ in when they run it, so nothing here
// relies on an id or a global.
const SPEEDS = [0.25, 0.5, 1, 2, 4];
export const BUTTON =
  "font:inherit;color:inherit;background:#f3f4f6;border:1px solid #606770;" +
  "border-radius:4px;height:2em;padding:0 .6em;margin:0;cursor:pointer;";

export const set = (node, attributes) => {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
};
const adder =
  (create) =>
  (parent, tag, attributes, text = "") =>
    parent.appendChild(Object.assign(set(create(tag), attributes), {textContent: text}));
export const html = adder((tag) => document.createElement(tag));
export const svg = adder((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));

// Empties a widget, and returns the box that holds its picture.
export function stage(root, image) {
  // JupyterLab takes keys before we see them unless told not to.
  set(root, {
    tabindex: 0,
    role: "group",
    "aria-label": image.alt,
    "data-lm-suppress-shortcuts": "true",
    style:
      `width:${image.getAttribute("width")}px;max-width:100%;` +
      "background:#fff;color:#1a1a1a;font:16px sans-serif",
  });
  // A saved copy of a live page holds the parts that an earlier run added.
  root.replaceChildren();
  const box = html(root, "div", {style: "position:relative"});
  box.appendChild(set(image, {style: "display:block;width:100%;margin:0"}));
  return box;
}

// Gives a widget the keyboard once it is clicked. actionFor returns what a key does, if anything.
export function keys(root, actionFor) {
  // A notebook moves the focus to the cell that is clicked, which would leave us without keys.
  root.addEventListener("click", (event) => {
    const target = event.target.closest("button,input,select,textarea") || root;
    setTimeout(() => root.contains(document.activeElement) || target.focus({preventScroll: true}));
  });
  root.addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Even a key that we ignore must not reach the notebook, where x would cut the cell.
    if (event.key !== "Escape" && !(event.key === "Enter" && event.shiftKey)) {
      event.stopPropagation();
    }
    if (action) {
      event.preventDefault();
      action();
    }
  });
}

// Adds the controls for a position that runs from track.first to track.last, and returns the function
// that moves it. The track also gives:
//   show(position)       shows a position, and returns the text for the readout
//   next(position, by)   the position one step on (by is 1) or back (-1)
//   rate(position)       how far playing moves in a second
//   nudge                how far an arrow key moves with shift
//   notches              how many parts the slider has
//   unit                 what a step leads to, in words
export function controls(root, track) {
  const {first, last, notches} = track;
  const span = last - first;
  let position = first;
  let request = 0;

  const bar = html(root, "div", {style: "display:flex;gap:6px;align-items:center;padding:4px"});
  const button = (name, title, text, action, style = "") => {
    const node = html(
      bar,
      "button",
      {type: "button", class: `umbra-${name}`, title, style: BUTTON + style},
      text,
    );
    node.addEventListener("click", action);
    return node;
  };
  const playButton = button("play", "Play or pause (space)", "Play", toggle, "width:5em");
  button("back", `Previous ${track.unit} (left arrow)`, "\u2039 Back", () => step(-1));
  button("next", `Next ${track.unit} (right arrow)`, "Next \u203a", () => step(1));
  const slider = html(bar, "input", {
    type: "range",
    class: "umbra-time",
    min: 0,
    max: notches,
    "aria-label": "Position",
    style: "flex:1;min-width:3em;width:auto;margin:0",
  });
  const speed = html(bar, "select", {
    class: "umbra-speed",
    title: "Speed (+ and -)",
    style: `${BUTTON}width:auto`,
  });
  for (const value of SPEEDS) html(speed, "option", {value}, `${value}\u00d7`);
  speed.value = 1;
  const readout = html(root, "div", {
    class: "umbra-readout",
    style: "padding:2px 4px 6px;font-variant-numeric:tabular-nums;overflow-wrap:anywhere",
  });

  function show(wanted) {
    position = Math.min(last, Math.max(first, wanted));
    slider.value = span > 0 ? Math.floor((notches * (position - first)) / span + 1e-9) : 0;
    const text = track.show(position);
    if (text !== readout.textContent) readout.textContent = text;
    set(slider, {"aria-valuetext": text});
  }

  function pause() {
    cancelAnimationFrame(request);
    request = 0;
    playButton.textContent = "Play";
  }

  function seek(wanted) {
    pause();
    show(wanted);
  }

  function toggle() {
    if (request) return pause();
    if (position >= last) show(first);
    playButton.textContent = "Pause";
    let before;
    request = requestAnimationFrame(function tick(now) {
      // A hidden tab gets no frames; it carries on where it was.
      const seconds = Math.min(0.25, (now - (before ?? now)) / 1000);
      before = now;
      show(position + seconds * speed.value * track.rate(position));
      if (position >= last || !root.isConnected) return pause();
      request = requestAnimationFrame(tick);
    });
  }

  function step(by) {
    seek(track.next(position, by));
  }

  function changeSpeed(by) {
    speed.selectedIndex = Math.min(SPEEDS.length - 1, Math.max(0, speed.selectedIndex + by));
  }

  slider.addEventListener("input", () => seek(first + (span * slider.value) / (notches || 1)));
  keys(root, (event) => {
    const move = (by) => () => (event.shiftKey ? seek(position + by * track.nudge) : step(by));
    return {
      " ": toggle,
      ArrowLeft: move(-1),
      ArrowRight: move(1),
      Home: () => seek(first),
      End: () => seek(last),
      "+": () => changeSpeed(1),
      "=": () => changeSpeed(1),
      "-": () => changeSpeed(-1),
    }[event.key];
  });
  // Firefox clicks a focused button when space comes up, whatever became of the keydown.
  root.addEventListener("keyup", (event) => event.key === " " && event.preventDefault());
  show(first);
  return seek;
}

// Brings to life each widget of a kind on the page that is still a picture.
export function startAll(kind, start) {
  const look = () => {
    for (const root of document.querySelectorAll(`.umbra-${kind}[data-umbra]`)) {
      // While a page loads, a widget may be there before its picture is.
      if (!root.umbraStarted && root.querySelector("img")) {
        root.umbraStarted = true;
        start(root, JSON.parse(root.dataset.umbra));
      }
    }
  };
  look();
  // Again, for a front end that runs a script before it attaches the output.
  setTimeout(look);
}
