// Steps through pictures. Each is a patch [x, y, PNG] on the one before, and the first on the still.
import {controls, html, stage, startAll} from "./controls.js";

function start(root, patches) {
  const still = root.querySelector("img");
  const list = root.querySelector("ol");
  const sentences = [...list.children].map((item) => item.textContent);
  const box = stage(root, still);
  // The still and the list stay, hidden, so that a saved copy of a live page can start again.
  still.style.display = "none";
  list.style.display = "none";
  root.appendChild(list);
  const canvas = html(box, "canvas", {role: "img", style: "display:block;width:100%"});
  const images = patches.map(([, , png]) =>
    Object.assign(new Image(), {src: `data:image/png;base64,${png}`}),
  );
  let wanted = 0;
  let drawn = -1;

  function draw() {
    if (![still, ...images].every((image) => image.complete && image.naturalWidth)) return;
    const context = canvas.getContext("2d");
    if (drawn < 0 || wanted < drawn) {
      Object.assign(canvas, {width: still.naturalWidth, height: still.naturalHeight});
      context.drawImage(still, 0, 0);
      drawn = -1;
    }
    while (drawn < wanted) {
      drawn++;
      context.drawImage(images[drawn], patches[drawn][0], patches[drawn][1]);
    }
    root.dataset.step = drawn + 1;
  }

  for (const image of [still, ...images]) image.addEventListener("load", draw);
  controls(root, {
    first: 0,
    last: patches.length - 1,
    notches: patches.length - 1,
    nudge: 5,
    unit: "step",
    // A second and a half, and then the time to read the sentence.
    rate: () => 1 / (1.5 + 0.04 * sentences[wanted].length),
    next: (_, by) => wanted + by,
    show(position) {
      wanted = Math.floor(position + 1e-9);
      draw();
      canvas.setAttribute("aria-label", sentences[wanted]);
      return `Step ${wanted + 1} of ${patches.length}. ${sentences[wanted]}`;
    },
  });
  const readout = root.querySelector(".umbra-readout");
  readout.setAttribute("aria-live", "polite");
  Object.assign(readout.style, {minHeight: "4em", whiteSpace: "pre-line", lineHeight: 1.35});
}

startAll("stepper", start);
