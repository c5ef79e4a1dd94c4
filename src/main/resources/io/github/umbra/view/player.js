// Brings to life each player on the page that is still a picture. Every notebook output carries
// this script, and front ends differ in when they run it, so it relies on no id and no global.
(() => {
  "use strict";
  const SPEEDS = [0.25, 0.5, 1, 2, 4];
  const SAME_TIME = 1e-7;
  const BUTTON =
    "font:inherit;color:inherit;background:#f3f4f6;border:1px solid #606770;" +
    "border-radius:4px;height:2em;padding:0 .6em;margin:0;cursor:pointer;";

  const set = (node, attributes) => {
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    return node;
  };
  const adder =
    (create) =>
    (parent, tag, attributes, text = "") =>
      parent.appendChild(Object.assign(set(create(tag), attributes), {textContent: text}));
  const html = adder((tag) => document.createElement(tag));
  const svg = adder((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  const pairs = (ends) => ends.flatMap((start, i) => (i % 2 ? [] : [[start, ends[i + 1]]]));

  // The keys are time, x, y, time, x, y and so on, with straight motion between them.
  function position(keys, time) {
    let i = 0;
    while (i + 3 < keys.length && keys[i + 3] <= time) i += 3;
    if (i + 3 === keys.length) return [keys[i + 1], keys[i + 2]];
    const share = (time - keys[i]) / (keys[i + 3] - keys[i]);
    return [1, 2].map((axis) => keys[i + axis] + share * (keys[i + 3 + axis] - keys[i + axis]));
  }

  // Returns the function that shows a robot at a time.
  function addRobot(layer, plan, robot, stripes) {
    const group = svg(layer, "g", {class: "umbra-robot"});
    const [width, height] = (robot.size || [0, 0]).map((side) => side * plan.scale);
    const shape = (paint) =>
      robot.disc
        ? svg(group, "circle", {r: robot.disc, ...paint})
        : svg(group, "rect", {x: -width / 2, y: -height / 2, width, height, ...paint});
    shape({fill: robot.colour});
    const striped = shape({fill: `url(#${stripes})`, class: "umbra-exposed"});
    shape({fill: "none", stroke: "#1a1a1a", "stroke-width": 1.2});
    svg(group, "title", {}, robot.name);
    if (robot.text) {
      svg(
        group,
        "text",
        {
          y: 0.36 * robot.font,
          fill: robot.ink,
          stroke: robot.colour,
          "stroke-width": 0.35 * robot.font,

          "paint-order": "stroke",
          "stroke-linejoin": "round",
          "text-anchor": "middle",
          style: `font:bold ${robot.font}px sans-serif`,
        },
        robot.text,
      );
    }
    const exposed = pairs(robot.exposed);
    return (time) => {
      const [x, y] = position(robot.keys, time);
      const left = plan.cornerPixel[0] + (x - plan.corner[0]) * plan.scale;
      const top = plan.cornerPixel[1] + (plan.corner[1] - y) * plan.scale;
      const open = exposed.some(([from, to]) => from + SAME_TIME < time && time < to - SAME_TIME);
      set(group, {transform: `translate(${left} ${top})`, "data-x": x, "data-y": y});
      striped.style.display = open ? "" : "none";
    };
  }

  function describe(plan, time) {
    const parts = [`t = ${time.toFixed(2)}`];
    if (plan.exposed) {
      const soFar = pairs(plan.exposed).reduce(
        (sum, [from, to]) => sum + Math.max(0, Math.min(to, time) - from),
        0,
      );
      parts.push(`exposure so far ${soFar.toFixed(2)}`);
    }
    for (const robot of plan.robots.length <= 3 ? plan.robots : []) {
      const place = position(robot.keys, time).map((value) => value.toFixed(2));
      parts.push(`${robot.name} (${place.join(", ")})`);
    }
    return parts.join(" \u00b7 ");
  }

  function start(root) {
    const plan = JSON.parse(root.dataset.plan);
    const [width, height] = plan.size;
    const [laneLeft, laneTop, laneWidth, laneHeight] = plan.lanes;
    const first = plan.moments[0];
    const last = plan.moments[plan.moments.length - 1];
    const span = last - first;
    let time = first;
    let request = 0;

    const image = set(root.querySelector("img"), {style: "display:block;width:100%;margin:0"});
    // JupyterLab takes keys before we see them unless told not to, and MathJax would read names.
    set(root, {
      tabindex: 0,
      role: "group",
      "aria-label": image.alt,
      "data-lm-suppress-shortcuts": "true",
      class: "umbra-player tex2jax_ignore mathjax_ignore",
      style: `width:${width}px;max-width:100%;background:#fff;color:#1a1a1a;font:16px sans-serif`,
    });
    // A saved copy of a live page holds the parts that an earlier run added.
    root.replaceChildren();
    const stage = html(root, "div", {style: "position:relative"});
    stage.appendChild(image);
    const layer = svg(stage, "svg", {
      viewBox: `0 0 ${width} ${height}`,
      style: "position:absolute;left:0;top:0;width:100%;height:100%;max-width:none;margin:0",
    });
    const stripes = `umbra-${Math.random().toString(36).slice(2)}`;
    const pattern = svg(layer, "pattern", {
      id: stripes,
      width: 7,
      height: 7,
      patternUnits: "userSpaceOnUse",
      patternTransform: "rotate(45)",
    });
    svg(pattern, "rect", {width: 2, height: 7, fill: "#fff"});
    const robots = plan.robots.map((robot) => addRobot(layer, plan, robot, stripes));
    const cursor = svg(layer, "rect", {
      class: "umbra-cursor",
      y: laneTop - 5,
      width: 4,
      height: laneHeight + 10,
      fill: "#1a1a1a",
      stroke: "#fff",
    });
    const lanes = svg(layer, "rect", {
      class: "umbra-lanes",
      x: laneLeft,
      y: laneTop,
      width: laneWidth,
      height: laneHeight,
      fill: "transparent",
      style: "cursor:ew-resize;touch-action:none",
    });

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
    button("back", "Previous key moment (left arrow)", "\u2039 Step", () => step(-1));
    button("next", "Next key moment (right arrow)", "Step \u203a", () => step(1));
    const slider = html(bar, "input", {
      type: "range",
      class: "umbra-time",
      min: 0,
      max: 1000,
      "aria-label": "Time",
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
      time = Math.min(last, Math.max(first, wanted));
      const share = span > 0 ? (time - first) / span : 0;
      for (const place of robots) place(time);
      set(cursor, {x: laneLeft + share * laneWidth - 2});
      slider.value = 1000 * share;
      root.dataset.time = time;
      readout.textContent = describe(plan, time);
      set(slider, {"aria-valuetext": readout.textContent});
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
      if (time >= last) show(first);
      playButton.textContent = "Pause";
      let before;
      request = requestAnimationFrame(function tick(now) {
        // A hidden tab gets no frames; it carries on where it was.
        const seconds = Math.min(0.25, (now - (before ?? now)) / 1000);
        before = now;
        show(time + (seconds * speed.value * span) / plan.seconds);
        if (time >= last || !root.isConnected) return pause();
        request = requestAnimationFrame(tick);
      });
    }

    function step(direction) {
      const beyond = plan.moments.filter((moment) => direction * (moment - time) > SAME_TIME / 2);
      seek(direction > 0 ? (beyond[0] ?? last) : (beyond.pop() ?? first));
    }

    function changeSpeed(by) {
      speed.selectedIndex = Math.min(SPEEDS.length - 1, Math.max(0, speed.selectedIndex + by));
    }

    function scrub(event) {
      const box = lanes.getBoundingClientRect();
      seek(first + (span * (event.clientX - box.left)) / box.width);
    }

    slider.addEventListener("input", () => seek(first + (span * slider.value) / 1000));
    lanes.addEventListener("pointerdown", (event) => {
      lanes.setPointerCapture(event.pointerId);
      scrub(event);
    });
    lanes.addEventListener(
      "pointermove",
      (event) => lanes.hasPointerCapture(event.pointerId) && scrub(event),
    );
    // A notebook moves the focus to the cell that is clicked, which would leave us without keys.
    root.addEventListener("click", (event) => {
      const target = event.target.closest("button,input,select") || root;
      setTimeout(
        () => root.contains(document.activeElement) || target.focus({preventScroll: true}),
      );
    });
    root.addEventListener("keydown", (event) => {
      const move = (by) => () => (event.shiftKey ? seek(time + (by * span) / 100) : step(by));
      const action = {
        " ": toggle,
        ArrowLeft: move(-1),
        ArrowRight: move(1),
        Home: () => seek(first),
        End: () => seek(last),
        "+": () => changeSpeed(1),
        "=": () => changeSpeed(1),
        "-": () => changeSpeed(-1),
      }[event.key];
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
    // Firefox clicks a focused button when space comes up, whatever became of the keydown.
    root.addEventListener("keyup", (event) => event.key === " " && event.preventDefault());
    show(first);
  }

  function startAll() {
    for (const root of document.querySelectorAll(".umbra-player[data-plan]")) {
      // While a page loads, a player may be there before its picture is.
      if (!root.umbraStarted && root.querySelector("img")) {
        root.umbraStarted = true;
        start(root);
      }
    }
  }

  startAll();
  // Again, for a front end that runs a script before it attaches the output.
  setTimeout(startAll);
})();
